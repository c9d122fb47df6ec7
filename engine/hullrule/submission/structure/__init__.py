"""A submission's `structure`: transverse sections with their plates, stiffeners and spaces."""
