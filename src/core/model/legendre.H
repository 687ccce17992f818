// SPDX-License-Identifier: GPL-3.0-or-later
//
// The vertical basis phi_i(zeta) = P_i(1 - 2 zeta), with zeta = 0 at the bed
// and 1 at the surface, and quadrature over the depth.

#ifndef swm_legendre_H
#define swm_legendre_H

#include <array>
#include <vector>

namespace swm
{

//- The greatest N
constexpr int maxMoments = 32;

//- The size of an array for the mean and the moments, where N is an int or a
//  std::integral_constant
template<class Count>
inline constexpr int roomFor = Count::value + 1;

template<>
inline constexpr int roomFor<int> = maxMoments + 1;

//- One value for each basis function, from phi_0 on
using basisValues = std::array<double, maxMoments + 2>;

//- phi_0 to phi_n at zeta
basisValues basis(int n, double zeta);

//- What a layer of unit velocity between two heights adds to the coefficients
//  0 to n of a profile: (2i + 1) times the integral of phi_i over the layer
basisValues layerCoefficients(int n, double lower, double upper);

struct quadraturePoint
{
    double zeta;
    double weight;
};

//- Gauss's rule on [0, 1]; exact up to degree 2 nPoints - 1
std::vector<quadraturePoint> gaussRule(int nPoints);

} // namespace swm

#endif
