// SPDX-License-Identifier: GPL-3.0-or-later
//
// Wall friction and vertical viscosity in one water column:
//
//     d q_i/dt = -(2i + 1) [tau + (nu/h) sum_j C_ij a_j],   i = 0..N

#ifndef swm_columnFriction_H
#define swm_columnFriction_H

#include "moments/legendre.H"
#include "moments/real.H"
#include "moments/tensors.H"

namespace swm
{

//- The velocity that the wall stress tau is proportional to
enum class wallClosure
{
    endpoint, // the profile's value at the bed, u + sum a_j
    effective // the mean, u
};


//- A drag coefficient grip/slip [m/s]. Kept as a fraction, so that perfect
//  slip (0/1) and no slip (1/0) are both exact.
template<class Real>
struct Drag
{
    Real grip;
    Real slip;
};


//- The drag on the mean velocity that stands for a Navier wall, by the
//  bottom-to-mean relation of Zhou, Huang and Christlieb. Saturates at 3 nu/h.
template<class Real>
Drag<Real> effectiveDrag(const Drag<double>& wall, const Real& h, const double nu)
{
    return {
        broadcast<Real>(3 * nu * wall.grip),
        3 * nu * wall.slip + h * wall.grip};
}


//- One backward Euler step with h frozen, in O(N) and at any stiffness.
//  before(i) gives q_i, and after(i, q_i) takes the result.
//
//  C_ij depends on min(i, j) alone, and couples only indices of one parity.
//  With the tail sums S_i = q_i + q_{i+2} + ... and the stresses
//  G_i = G_{i-2} + (nu dt/h^2) (C_ii - C_{i-2,i-2}) S_i, G_0 = G_{-1} = tau dt,
//  row i reads q_i = before(i) - (2i + 1) G_i. A sweep down from N finds
//  S_i = free_i - yield_i G_{i-2}. That gives tau, and a sweep up the rest.
template<class Real, class Count, class Before, class After>
void implicitFriction(
    const Count nMoments,
    const Real& h,
    const Drag<Real>& drag,
    const wallClosure closure,
    const double nu,
    const double deltaT,
    const Before& before,
    const After& after)
{
    const int n = nMoments;
    const auto increment = [](const int i)
    { return tensorC(i, i) - (i > 2 ? tensorC(i - 2, i - 2) : 0); };

    Vec2<Real> free[maxMoments + 3];
    Real yield[maxMoments + 3];
    free[n + 1] = free[n + 2] = Vec2<Real>{};
    yield[n + 1] = yield[n + 2] = Real{};

    const Real diffusion = n > 0 ? nu * deltaT / (h * h) : Real{};

    for (int i = n; i >= 1; --i)
    {
        const Real weight = (2.0 * i + 1) + yield[i + 2];
        const Real damping = 1.0 / (1.0 + increment(i) * diffusion * weight);
        free[i] = damping * (before(i) + free[i + 2]);
        yield[i] = damping * weight;
    }

    // The wall sees the discharge wallFree - wallYield*impulse
    const Vec2<Real> q0 = before(0);
    Vec2<Real> wallFree = q0;
    Real wallYield = broadcast<Real>(1);
    if (closure == wallClosure::endpoint)
    {
        wallFree += free[1] + free[2];
        wallYield += yield[1] + yield[2];
    }
    const Real grip = deltaT * drag.grip;
    const Vec2<Real> impulse =
        (grip / (grip * wallYield + h * drag.slip)) * wallFree;

    after(0, q0 - impulse);

    for (int first = 1; first <= 2 && first <= n; ++first)
    {
        Vec2<Real> stress = impulse;
        Vec2<Real> tail = free[first] - yield[first] * stress;

        for (int i = first; i <= n; i += 2)
        {
            stress += (increment(i) * diffusion) * tail;
            const Vec2<Real> rest = free[i + 2] - yield[i + 2] * stress;
            after(i, tail - rest);
            tail = rest;
        }
    }
}

} // namespace swm

#endif
