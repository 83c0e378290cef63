"""The functions of `scipy.special`, each with its own order of arguments."""

# The family, the function, and then the arguments. In a solve, `cdf` is the target.
SPECIAL_FUNCTIONS = {
    name: meaning.split()
    for name, meaning in {
        "ndtr": "norm cdf x",
        "log_ndtr": "norm logcdf x",
        "ndtri": "norm ppf x",
        "ndtri_exp": "norm ilogcdf x",
        "stdtr": "t cdf df x",
        "stdtrit": "t ppf df x",
        "stdtridf": "t solve_df cdf x",
        "nctdtr": "nct cdf df nc x",
        "nctdtrit": "nct ppf df nc x",
        "nctdtridf": "nct solve_df cdf nc x",
        "nctdtrinc": "nct solve_nc df cdf x",
        "chdtr": "chi2 cdf df x",
        "chdtrc": "chi2 sf df x",
        "chdtri": "chi2 isf df x",
        "chdtriv": "chi2 solve_df cdf x",
        "chndtr": "ncx2 cdf x df nc",
        "chndtrix": "ncx2 ppf x df nc",
        "chndtridf": "ncx2 solve_df x cdf nc",
        "chndtrinc": "ncx2 solve_nc x df cdf",
        "fdtr": "f cdf dfn dfd x",
        "fdtrc": "f sf dfn dfd x",
        "fdtri": "f ppf dfn dfd x",
        "fdtridfd": "f solve_dfd dfn cdf x",
        "ncfdtr": "ncf cdf dfn dfd nc x",
        "ncfdtri": "ncf ppf dfn dfd nc x",
        "ncfdtridfn": "ncf solve_dfn cdf dfd nc x",
        "ncfdtridfd": "ncf solve_dfd dfn cdf nc x",
        "ncfdtrinc": "ncf solve_nc dfn dfd cdf x",
        "gammainc": "gamma cdf a x",
        "gammaincc": "gamma sf a x",
        "gammaincinv": "gamma ppf a x",
        "gammainccinv": "gamma isf a x",
        "gdtr": "gamma cdf rate a x",
        "gdtrc": "gamma sf rate a x",
        "gdtrix": "gamma ppf rate a x",
        "gdtrib": "gamma solve_a rate cdf x",
        "betainc": "beta cdf a b x",
        "betaincc": "beta sf a b x",
        "betaincinv": "beta ppf a b x",
        "betainccinv": "beta isf a b x",
        "btdtria": "beta solve_a cdf b x",
        "btdtrib": "beta solve_b a cdf x",
    }.items()
}
# MATLAB has these names too, and takes x first.
NEED_THEIR_MODULE = ("gammainc", "gammaincinv", "betainc", "betaincinv")
