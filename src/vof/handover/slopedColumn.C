// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/handover/slopedColumn.H"
#include "core/model/flowParameters.H"

namespace
{

//- The share of the depth over which the air's velocity falls by a factor e
constexpr double draggedAir = 0.5;

} // namespace


double swm::slopedColumn::zeta(const double z) const
{
    return depth > dryDepth ? clamp(1 + (z - level) / depth, 0.0, 1.0) : 1;
}


double swm::slopedColumn::zetaOf(const double lower, const double upper) const
{
    return (zeta(lower) + zeta(upper)) / 2;
}


swm::velocity3 swm::slopedColumn::meanOver(
    const double lowerZeta, const double upperZeta) const
{
    const int n = int(moments.size()) - 1;
    const double middle = (lowerZeta + upperZeta) / 2;
    const double thickness = upperZeta - lowerZeta;

    const basisValues phi = basis(n, middle);
    const basisValues layer = layerCoefficients(n, lowerZeta, upperZeta);
    const basisValues below = layerCoefficients(n, 0, middle);

    // The mean over a thinner layer would lose its digits
    constexpr double thinnest = 1e-6;
    velocity3 mean;
    for (int i = 0; i <= n; ++i)
    {
        mean.horizontal +=
            (thickness > thinnest ? layer[i] / ((2 * i + 1) * thickness)
                                  : phi[i])
            * moments[i];
        mean.vertical -= (depth * divergence(i) + dot(moments[i], depthSlope))
            * below[i] / (2 * i + 1);
    }
    mean.vertical +=
        dot(mean.horizontal, levelSlope - (1 - middle) * depthSlope);
    return mean;
}


swm::velocity3 swm::slopedColumn::inAir(const double height) const
{
    const velocity3 surface = meanOver(1, 1);
    double spreading = 0;
    for (int i = 0; i < int(moments.size()); ++i)
    {
        spreading += (i % 2 == 0 ? 1 : -1) * divergence(i);
    }

    // The air up to this height carries u layer (1 - kept)
    const double layer = draggedAir * depth;
    constexpr double noUnderflow = 50;
    const double x = min(height / layer, noUnderflow);
    const double kept = std::exp(-x);
    return {
        kept * surface.horizontal,
        surface.vertical
            - (1 - kept)
                * (dot(surface.horizontal, levelSlope) + layer * spreading)
            - (1 - kept - x * kept) * draggedAir
                * dot(surface.horizontal, depthSlope)};
}


swm::velocity3 swm::slopedColumn::velocity(
    const double lower, const double upper) const
{
    if (depth <= dryDepth)
    {
        return {};
    }
    return lower < level ? meanOver(zeta(lower), zeta(upper))
                         : inAir((lower + upper) / 2 - level);
}
