"""The Poisson and negative binomial mixtures of gamma and beta laws."""
