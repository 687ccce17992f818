// SPDX-License-Identifier: GPL-3.0-or-later
//
// Wall friction and vertical mixing in one water column. For i = 0..N,
//
//     d q_i/dt = -(2i + 1) [tau + (nu/h) sum_j C_ij a_j] - mixing i (i + 1) a_i
//                - damping q_i
//
// The term in mixing is that of the eddy viscosity mixing h zeta (1 - zeta), of
// which the basis functions are the modes.

#ifndef swm_columnFriction_H
#define swm_columnFriction_H

#include "core/model/legendre.H"
#include "core/lanes/real.H"
#include "core/model/tensors.H"

namespace swm
{

//- Von Karman's constant
constexpr double karman = 0.41;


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
Drag<Real> effectiveDrag(
    const Drag<double>& wall, const Real& h, const double nu)
{
    return {
        broadcast<Real>(3 * nu * wall.grip),
        3 * nu * wall.slip + h * wall.grip};
}


template<class Real>
struct Friction
{
    Drag<Real> drag;
    wallClosure closure;
    double nu;

    bool isTurbulent = false;

    //- Of a turbulent column [m/s]
    Real mixing{};

    //- Of whatever slows the whole column alike [1/s]
    bool isDamped = false;
    Real damping{};
};


//- Of a rough bed, tau = cf |u| u, at a given mean speed.
//
//  The mixing is von Karman's constant times the friction velocity, whose
//  steady profile is the log law. In a film little deeper than its roughness
//  that law fails, and the mixing is raised to keep a_1 at the laminar -3u/4.
template<class Real>
Friction<Real> roughFriction(const Real& cf, const Real& speed, const double nu)
{
    return {
        {cf * speed, broadcast<Real>(1)},
        wallClosure::effective,
        nu,
        true,
        speed * max(karman * sqrt(cf), 2.0 * cf)};
}


//- The mean speed after a backward Euler step of such a bed
template<class Real>
Real speedAfterDrag(
    const Real& cf, const Real& speed, const Real& stepOverDepth)
{
    return 2.0 * speed / (1.0 + sqrt(1.0 + 4.0 * stepOverDepth * cf * speed));
}


//- z/(1 + z), where z bounds the decay of the fastest mode in a step
template<class Real, class Step>
Real stiffness(
    const int n, const Real& h, const Friction<Real>& f, const Step& deltaT)
{
    // The trace of the matrix of the right-hand side
    const double modes = n * (n + 1.0) * (n + 2);
    const double wall =
        f.closure == wallClosure::endpoint ? (n + 1.0) * (n + 1) : 1;
    const Real z = deltaT
        * (wall * f.drag.grip * h
           + f.drag.slip
               * (modes * (f.nu * (n + 1) + (1.0 / 3) * h * f.mixing)
                  + h * h * f.damping));
    return z / (z + f.drag.slip * h * h);
}


//- One backward Euler step with h frozen, in O(N) and at any stiffness.
//  before(i) gives q_i, and after(i, q_i) takes the result.
//
//  C_ij depends on min(i, j) alone, and couples only indices of one parity.
//  With the tail sums S_i = q_i + q_{i+2} + ... and the stresses
//  G_i = G_{i-2} + (nu dt/h^2) (C_ii - C_{i-2,i-2}) S_i, G_0 = G_{-1} = tau dt,
//  row i reads q_i = kept_i (before(i) - (2i + 1) G_i), where mixing and
//  damping make kept_i less than one. A sweep down from N finds S_i = free_i - yield_i
//  G_{i-2}. That gives tau, and a sweep up the rest.
template<class Real, class Count, class Step, class Before, class After>
void implicitFriction(
    const Count nMoments,
    const Real& h,
    const Friction<Real>& friction,
    const Step& deltaT,
    const Before& before,
    const After& after)
{
    const int n = nMoments;
    const auto increment = [](const int i)
    { return tensorC(i, i) - (i > 2 ? tensorC(i - 2, i - 2) : 0); };

    Vec2<Real> free[roomFor<Count> + 2];
    Real yield[roomFor<Count> + 2];
    free[n + 1] = free[n + 2] = Vec2<Real>{};
    yield[n + 1] = yield[n + 2] = Real{};

    const Real stepOverSqr = n > 0 ? deltaT / (h * h) : Real{};
    const Real diffusion = friction.nu * stepOverSqr;

    const Real slowed = 1.0 + deltaT * friction.damping;
    const Real mixed = friction.mixing * h * stepOverSqr;
    for (int i = n; i >= 1; --i)
    {
        // One over kept_i
        const Real loss = slowed + (i * (i + 1.0)) * mixed;
        const Real weight = (2.0 * i + 1) + loss * yield[i + 2];
        const Real share = 1.0 / (loss + increment(i) * diffusion * weight);
        free[i] = share * (before(i) + loss * free[i + 2]);
        yield[i] = share * weight;
    }

    // The wall sees the discharge wallFree - wallYield*impulse
    const Real kept = friction.isDamped ? 1.0 / slowed : broadcast<Real>(1);
    const Vec2<Real> q0 = kept * before(0);
    Vec2<Real> wallFree = q0;
    Real wallYield = kept;
    if (friction.closure == wallClosure::endpoint)
    {
        wallFree += free[1] + free[2];
        wallYield += yield[1] + yield[2];
    }
    const Real grip = deltaT * friction.drag.grip;
    const Vec2<Real> impulse =
        (grip / (grip * wallYield + h * friction.drag.slip)) * wallFree;

    after(0, q0 - kept * impulse);

    for (int first = 1; first <= min(n, 2); ++first)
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
