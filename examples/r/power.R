# The chance that a one-sided t test with this critical value finds an effect.
power <- function(critical, df, ncp) pt(critical, df, ncp, lower.tail = FALSE)
