"""What a user starts from: shipped examples, and blank submissions made from the declarations."""
