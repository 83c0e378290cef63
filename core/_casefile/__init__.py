"""Reading and writing tables of cases, in every format and spelling that users have."""
