// Times Boost.Math's noncentral tails in float128. The arguments are a family and a number of rounds. Each
// line of the input is 1 for the upper tail or else 0, then x and the parameters. It prints the least
// processor time of a round in seconds, and then each value.
#include <boost/math/distributions/non_central_chi_squared.hpp>
#include <boost/math/distributions/non_central_f.hpp>
#include <boost/math/distributions/non_central_t.hpp>
#include <boost/multiprecision/float128.hpp>

#include <algorithm>
#include <ctime>
#include <iomanip>
#include <iostream>
#include <limits>
#include <string>
#include <vector>

using namespace boost::math;
using Real = boost::multiprecision::float128;

struct Case {
    bool upper;
    double x, a, b, c;
};

template <class Law> Real tail_of(const Law &law, const Case &at) {
    return at.upper ? cdf(complement(law, Real(at.x))) : cdf(law, Real(at.x));
}

Real tail(const std::string &family, const Case &at) {
    try {
        if (family == "nct") return tail_of(non_central_t_distribution<Real>(at.a, at.b), at);
        if (family == "ncx2") return tail_of(non_central_chi_squared_distribution<Real>(at.a, at.b), at);
        return tail_of(non_central_f_distribution<Real>(at.a, at.b, at.c), at);
    } catch (const std::exception &) {
        return std::numeric_limits<Real>::quiet_NaN();
    }
}

int main(int, char **arguments) {
    const std::string family = arguments[1];
    std::vector<Case> cases;
    for (Case at{}; std::cin >> at.upper >> at.x >> at.a >> at.b && (family != "ncf" || std::cin >> at.c);)
        cases.push_back(at);
    std::vector<Real> values(cases.size());
    double least = std::numeric_limits<double>::infinity();
    for (int round = std::stoi(arguments[2]); round > 0; round--) {
        const std::clock_t start = std::clock();
        for (std::size_t i = 0; i < cases.size(); i++) values[i] = tail(family, cases[i]);
        least = std::min(least, double(std::clock() - start) / CLOCKS_PER_SEC);
    }
    std::cout << std::setprecision(36) << least << '\n';
    for (const Real &value : values) std::cout << value << '\n';
}
