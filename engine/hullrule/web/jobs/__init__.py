"""Work that takes long or reads a user's files. It waits in the database, and runs in a process of its own."""
