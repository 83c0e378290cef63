"""The weighted sum of noncentral χ² variables and a normal one."""
