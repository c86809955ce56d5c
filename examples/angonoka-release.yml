# A plan in angonoka's format. Time runs round the clock, so 8h stands for a working day.
name: Firmware release
agents:
  Firmware engineer:
    performance: {min: 0.9, max: 1.3}
    groups: [Firmware, Lab]
  Apprentice:
    performance: 0.6
    groups: [Firmware]
  Test engineer:
    groups: [Lab]
  Team lead:
    performance: 0.8
tasks:
  - name: Release candidate
    id: candidate
    duration: 1h30m
    group: Firmware
    subtasks:
      - name: Battery gauge driver
        duration: {min: 6h, max: 14h}
        group: Firmware
      - name: Over-the-air update
        duration: {min: 12h, max: 28h}
        group: Firmware
      - name: Translate the menus
        duration: {min: 3h, max: 5h}
  - name: Build the test jig
    id: jig
    duration: {min: 8h, max: 16h}
    groups: [Lab]
  - name: Endurance test
    id: endurance
    duration: {min: 10h, max: 12 hours and 30 minutes}
    group: Lab
    depends_on: [candidate, jig]
  - name: Release notes
    id: notes
    duration: 2 hours
    depends_on: candidate
  - name: Sign off
    duration: 20 min
    agent: Team lead
    depends_on: [endurance, notes]
