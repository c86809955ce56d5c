# Write the model first: ogive calibrate examples/past-tasks.csv
duration_model: ../duration-model.json
