// SPDX-License-Identifier: GPL-3.0-or-later
//
// The coefficients of the moment equations (Kowalski and Torrilhon 2019), in
// closed form. Indices run from 1.

#ifndef swm_tensors_H
#define swm_tensors_H

namespace swm
{

//- Advection: (2i + 1) int phi_i phi_j phi_k
double tensorA(int i, int j, int k);

//- Vertical transport: (2i + 1) int phi_i' (int_0^zeta phi_j) phi_k
double tensorB(int i, int j, int k);

//- Vertical viscosity: int phi_i' phi_j'
constexpr double tensorC(const int i, const int j)
{
    const int m = i < j ? i : j;
    return (i + j) % 2 == 0 ? 2.0 * m * (m + 1) : 0.0;
}

} // namespace swm

#endif
