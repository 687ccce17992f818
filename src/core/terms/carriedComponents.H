// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the water carries: tracers with moments, c(zeta) = sum c_i phi_i(zeta).
//
//     d(h c_0)/dt + div(h u c_0 + h sum a_i c_i/(2i + 1)) = div(h D grad c_0)
//     d(h c_i)/dt + div(h u c_i) + h a_i . grad c_0 = div(h D grad c_i) + mixing
//
// The shear makes moments of the mean's slope, the mixing of columnFriction.H
// limits them, and they carry the mean down its slope. That is the dispersion
// of Taylor (1953) and Elder (1959), with no coefficient. Products of the two
// profiles are left out of the moments' equations, which does not change it.
//
// The values are kept as they are, and not times h. Their rates are the new
// volume times their change. So a uniform tracer stays so to the last bit, and
// a dry cell keeps its last value.

#ifndef swm_carriedComponents_H
#define swm_carriedComponents_H

#include "core/mesh/blockField.H"
#include <optional>

namespace swm
{

//- Of one component in one cell, during a step
struct carriedValue
{
    double value;
    double& rate;
};


struct carriedComponents
{
    struct tracer
    {
        //- D [m2/s]
        double diffusivity;

        //- [1/s]
        double decay;
    };

    std::vector<tracer> tracers;

    //- For each tracer in turn, its mean and its moments
    blockField values;

    int size() const { return values.nComponents(); }
    bool empty() const { return tracers.empty(); }

    //- For each boundary edge in turn, what comes in of each component. Nothing
    //  stands for a copy of the water inside.
    std::vector<std::optional<double>> incoming;

    //- The depth that the values stand for at the end of the step, before any
    //  water is taken. It has memory only if something wants to know.
    blockField depths;
};

} // namespace swm

#endif
