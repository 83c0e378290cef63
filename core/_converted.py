"""A parameter that was worked out from another library's."""


class Converted(str):
    """Arithmetic that we wrote, such as exp(meanlog) for a scale, and that the other library never does.

    It is never rounded to a double, since that library would then be blamed for our rounding.
    """
