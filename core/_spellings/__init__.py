"""Reading a question in the words of R, SciPy or a textbook. What is ambiguous is refused."""
