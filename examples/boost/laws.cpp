#include <boost/math/distributions/non_central_beta.hpp>
#include <boost/math/distributions/non_central_chi_squared.hpp>
#include <boost/math/distributions/non_central_t.hpp>

using namespace boost::math;

// An exception cannot cross a C interface, so it becomes NaN.
#define OR_NAN(value) try { return value; } catch (const std::exception &) { return NAN; }

extern "C" {
double nct_cdf(double x, double df, double nc) { OR_NAN(cdf(non_central_t(df, nc), x)) }
double ncx2_cdf(double x, double df, double nc) { OR_NAN(cdf(non_central_chi_squared(df, nc), x)) }
double ncbeta_cdf(double x, double a, double b, double nc) { OR_NAN(cdf(non_central_beta(a, b, nc), x)) }
}
