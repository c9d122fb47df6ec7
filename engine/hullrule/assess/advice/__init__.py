"""What would make a failing detail pass, and how much margin a passing one has."""
