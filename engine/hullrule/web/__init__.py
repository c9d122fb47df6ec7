"""The plan-approval office in a browser. Its views parse, call a workflow, and show the result."""
