# People of different speeds who share one lift. Try: ogive schedule examples/lab-refit.yaml
project:
  name: Lab refit
  start_date: 2027-03-01

resources:
  - {name: Ada, productivity_level: 0.7, groups: [fitting]}
  - {name: Bo, productivity_level: 1.3, groups: [fitting, electrical]}
  - {name: Cleo, groups: [electrical], planned_absence: [2027-03-04, 2027-03-05]}

pools:
  - {id: lift, name: Scissor lift, capacity: 1}

tasks:
  - {id: benches, name: Assemble the benches, estimate: 2/3/4 days, groups: [fitting]}
  - {id: blinds, name: Hang the blinds, estimate: 6/8/16 hours, groups: [fitting], demands: {lift: 1}}
  - {id: ducts, name: Fit the extraction ducts, estimate: 3/4/8 days, groups: [fitting], demands: {lift: 1}}
  - {id: panel, name: Replace the fuse panel, estimate: 1/2/3 days, groups: [electrical]}
  - id: lights
    name: Wire the ceiling lights
    estimate: 1/2/3 days
    groups: [electrical]
    demands: {lift: 1}
    dependencies: [panel]
  - {id: hoods, name: Install the fume hoods, estimate: 2/3/7 days, groups: [fitting], dependencies: [ducts]}
  - id: sockets
    name: Wire the bench sockets
    estimate: 2/3/4 days
    groups: [electrical]
    dependencies: [panel, {task: benches, type: SS, lag: 1 day}]
  - id: airflow
    name: Balance the airflow
    estimate: 4/8/12 hours
    dependencies: [{task: hoods, lag: 2 elapsed days}]
  - id: handover
    name: Handover
    milestone: true
    deadline: 2027-03-19
    dependencies: [airflow, benches, blinds, lights, sockets]
