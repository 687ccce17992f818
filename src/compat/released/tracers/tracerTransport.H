// SPDX-License-Identifier: GPL-3.0-or-later
//
// A tracer with moments, c(zeta) = c_0 + sum c_i phi_i(zeta), in the flow's
// water:
//
//     d(h c_0)/dt + div(h u c_0 + h sum a_i c_i/(2i + 1)) = 0
//     d(h c_i)/dt + div(h u c_i) + h a_i . grad c_0 = the mixing of columnFriction.H
//
// The shear makes moments of the mean's slope, the mixing limits them, and they
// carry the mean down its slope. That is the dispersion of Taylor (1953) and
// Elder (1959), with no coefficient. Products of the two profiles are left out
// of the moments' equations, which does not change it.
//
// The discharges are those that changed the depths, so a uniform tracer stays
// so. Each carries the value from upwind, with a correction to second order
// that Zalesak's (1979) limiter keeps from making new extremes.

#ifndef swm_tracerTransport_H
#define swm_tracerTransport_H

#include "compat/released/dispersion/cellGraph.H"

namespace swm
{

//- The water in one step. Values are those of the cells.
struct carryingFlow
{
    double deltaT = 0;

    //- At the start, and after the discharges have passed
    std::vector<double> h;
    std::vector<double> moved;

    //- The mean velocity and its moments
    std::vector<std::vector<vec2>> a;

    //- That of a Friction
    std::vector<double> mixing;

    //- For each edge, out of its owner
    std::vector<double> discharges;
};


class tracerTransport
{
public:
    //- In the cells, and then in the ghosts: what comes in at the boundary
    using field = std::vector<double>;

    tracerTransport(const edgeMesh& mesh, halo& beyond, int nMoments);

    //- Of a field
    int size() const { return graph_.size(); }

    //- Fill it, and then call beginStep()
    carryingFlow water;

    void beginStep();

    //- Takes the mean and the moments of a tracer to the moved water. The
    //  diffusivity acts in all directions.
    void carry(std::vector<field>& c, double diffusivity);

private:
    //- Lets the shear and the mixing act on the moments
    void shearAndMix(std::vector<field>& c, double diffusivity);

    //- Sets corrections_ from slopes_, to second order in space and time
    void correctUpwinding();

    //- Adds to them what the moments carry
    void addShearFlux(const std::vector<field>& c);

    struct bounds
    {
        field lowest;
        field highest;
    };

    //- The extremes of a field beside each cell, give or take a slack
    void findBounds(const field& c, const field* slack, bounds& found) const;

    //- With as much of the corrections as keeps it within bounds
    void advect(field& c, const bounds& allowed);

    void limitCorrections(const bounds& allowed);

    //- Keeps the linear profile under the mean's bound, which so never rises
    void limitTilt(std::vector<field>& c) const;

    void diffuse(field& c, double diffusivity);

    cellGraph graph_;

    //- The owner and the neighbour of each edge
    std::vector<std::pair<int, int>> edges_;

    //- The greatest sum of conductances over an area
    double greatestConductance_ = 0;

    //- After the step, and no less than what has come in
    field volumes_;

    // What the stages of carry() pass on
    std::vector<vec2> slopes_;
    std::vector<vec2> shearFlux_;
    field corrections_;
    field upwinded_;
    field gains_;
    field losses_;
    bounds ofMean_;
    bounds ofMoment_;
};

} // namespace swm

#endif
