// SPDX-License-Identifier: GPL-3.0-or-later
//
// The operator G P = grad P + 3P/(2h) grad zb on the cells, its exact adjoint,
// and the stiffness K, which stands for G*(G P/h).
//
// G is Gauss's sum of the values at the edges. With D the difference across a
// link, c half its conductance and s the least-squares slope of D,
//
//     P.K P = sum over cells of [area |G P|^2 + sum c (D - d.s)^2]/h
//
// The second term is zero for a plane, and keeps P from zigzagging. So K is
// never less than G*(G/h), on any mesh and bed, which greenNaghdi relies on.
// On a regular mesh, K is the two-point Laplacian.

#ifndef swm_pressureGradient_H
#define swm_pressureGradient_H

#include "core/pressure/edgePressure.H"
#include "compat/released/dispersion/waveState.H"

namespace swm
{

class pressureGradient
{
public:
    //- D = neighbour*P[neighbour] - owner*P[owner]
    struct linkWeights
    {
        double owner;
        double neighbour;
    };

    explicit pressureGradient(const waveState& water);

    linkWeights weightsOf(const cellLink& link) const
    {
        const double rise = water_.bedRise(link);
        const double tilt = rise == 0
            ? 0
            : 1.5 * rise / (water_.h[link.owner] + water_.h[link.neighbour]);
        return {1 - tilt, 1 + tilt};
    }

    //- The two-point part of K is the sum of this times D^2
    double stiffnessOf(const cellLink& link) const
    {
        return 0.5 * link.conductance
            * (water_.perDepth[link.owner] + water_.perDepth[link.neighbour]);
    }

    // Each takes a field that has its ghosts

    void gradient(const std::vector<double>& P, std::vector<vec2>& result);

    //- Adds G* v, times the area
    void addAdjoint(const std::vector<vec2>& v, std::vector<double>& sums);

    //- K P, times the area; for a mesh that is not regular. G takes P to be
    //  zero at the given edges.
    void stiffness(
        const std::vector<double>& P,
        std::vector<double>& result,
        const std::vector<edgePressure>& edges = {});

private:
    double difference(const cellLink& link, const std::vector<double>& P) const
    {
        const linkWeights w = weightsOf(link);
        return w.neighbour * P[link.neighbour] - w.owner * P[link.owner];
    }

    //- The adjoint of difference
    void spread(
        const cellLink& link, double value, std::vector<double>& sums) const;

    //- Turns each cell's sum of c d D into the slope, and fills the ghosts
    void solveFits(std::vector<vec2>& sums) const;

    const waveState& water_;

    //- Over the links alone. Empty on a regular mesh.
    std::vector<slopeFit> fits_;

    std::vector<vec2> slopes_;
    std::vector<vec2> pulls_;
    std::vector<vec2> accelerations_;
};

} // namespace swm

#endif
