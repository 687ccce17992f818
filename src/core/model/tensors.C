// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/tensors.H"

#include <algorithm>

namespace
{

//- 1*3*...*(2n - 1)/n!
double adamsFactor(const int n)
{
    double product = 1;
    for (int m = 1; m <= n; ++m)
    {
        product *= (2.0 * m - 1) / m;
    }
    return product;
}

//- int phi_i phi_j phi_k, by the formula of Adams (1878)
double tripleProduct(const int i, const int j, const int k)
{
    const int s = (i + j + k) / 2;
    if ((i + j + k) % 2 != 0 || std::max({i, j, k}) > s)
    {
        return 0;
    }
    return adamsFactor(s - i) * adamsFactor(s - j) * adamsFactor(s - k)
        / (adamsFactor(s) * (2 * s + 1));
}

} // namespace


double swm::tensorA(const int i, const int j, const int k)
{
    return (2 * i + 1) * tripleProduct(i, j, k);
}


double swm::tensorB(const int i, const int j, const int k)
{
    // phi_i' is -2 (2m + 1) phi_m, summed over m = i - 1, i - 3, ...
    // and int_0^zeta phi_j is (phi_{j-1} - phi_{j+1})/(2 (2j + 1))
    double sum = 0;
    for (int m = i - 1; m >= 0; m -= 2)
    {
        sum += tensorA(m, j + 1, k) - tensorA(m, j - 1, k);
    }
    return sum * (2 * i + 1) / (2 * j + 1);
}
