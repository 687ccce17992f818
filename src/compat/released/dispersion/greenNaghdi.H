// SPDX-License-Identifier: GPL-3.0-or-later
//
// The non-hydrostatic pressure of the Serre-Green-Naghdi equations on a mildly
// sloping bed, with the improved dispersion of Bonneton et al. (2011).
//
// With P the pressure's integral over the depth, and G P = grad P + 3P/(2h)
// grad zb,
//
//     3P/h^3 + alpha G*(G P/h) = G* A - damping div u
//         + (div u)^2 + tr(grad u grad u) + 3/(2h) u.(grad grad zb).u
//         + (2 a_1 - 2 a_2/5).grad div u
//
// where G* is the adjoint of G, and A is the acceleration that the hydrostatic
// equations give. docs/nonHydrostatic.md derives it. This class sets that
// equation up, and turns its solution into forces.
//
// For small waves, the force turns A into S A, where S is symmetric and between
// 1 - 1/alpha and 1 on any mesh and bed. With h u.u/S for twice the kinetic
// energy, the waves then lose just what the hydrostatic scheme would.

#ifndef swm_greenNaghdi_H
#define swm_greenNaghdi_H

#include "compat/released/dispersion/breaking.H"
#include "core/pressure/edgePressure.H"
#include "compat/released/dispersion/pressureGradient.H"
#include "core/pressure/symmetricSystem.H"
#include "compat/released/dispersion/multigrid.H"

#include <optional>

namespace swm
{

class greenNaghdi
{
public:
    greenNaghdi(const waveState& water, double g);

    void setGravity(const double g) { g_ = g; }

    //- At all other boundary edges, P has no gradient
    void givePressures(std::vector<edgePressure> edges)
    {
        given_ = std::move(edges);
    }

    //- Sets P to zero
    void forget();

    //- For the water as it is, starting from the last two solutions. Without a
    //  solver, by multigrid and as closely as the scheme's own error calls for.
    void solve(const breaking& waves, const systemSolver& solver = nullptr);

    //- For other systems on the same cells
    multigrid& ownSolver();


    //- The mean over the depth [m2/s2]
    double meanPressure(const int cell) const
    {
        return pressure_[cell] == 0 ? 0 : pressure_[cell] / water_.h[cell];
    }

    //- What the pressure adds to q_0 in unit time
    vec2 force(const int cell) const { return -gradient_[cell]; }

private:
    //- What the flow's own curvature adds to the right-hand side
    double curvature(int cell) const;

    //- The velocity with which the moments carry a wave's vertical motion
    vec2 drift(int cell) const;

    double stiffnessOf(const edgePressure& edge) const;

    void assemble(const breaking& waves);

    //- The left side for P/scale, on a mesh that is not regular
    void multiply(const std::vector<double>& x, std::vector<double>& result);

    const waveState& water_;
    double g_;
    pressureGradient G_;
    std::vector<edgePressure> given_;

    //- The system is for P/scale. The scale keeps its rows alike in deep and in
    //  thin water, and is zero where the pressure is hydrostatic.
    symmetricSystem system_;
    std::vector<double> scale_;

    std::vector<vec2> drifts_;
    std::vector<vec2> accelerations_;

    std::vector<double> pressure_;

    //- That of the step before, and how many such there have been
    std::vector<double> earlier_;
    int nSolved_ = 0;

    std::vector<vec2> gradient_;
    std::vector<double> trial_;

    //- Made when it is first needed
    std::optional<multigrid> multigrid_;
};

} // namespace swm

#endif
