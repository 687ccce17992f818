// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/handover/seam.H"
#include "files/meshes/polygonMesh.H"
#include "core/lanes/bisection.H"
#include "core/model/legendre.H"

#include <algorithm>
#include <stdexcept>

namespace swm
{
namespace
{

//- How much of each side the other has to cover. Each face and edge has to meet some of it.
constexpr double leastCover = 0.9;

//- Less than this share of a column's height is too little to have a level
constexpr double traceOfWater = 1e-4;

//- The cosine of 45 degrees, rounded: a face that is turned further belongs to
//  another edge
constexpr double leastFacing = 0.7;

//- A smaller share of a face comes of the rounding of points
constexpr double leastOverlap = 1e-4;

//- A choice: within the inverse of this of 0 or 1, alpha begins to count as all
//  air or all water
constexpr double alphaSharpness = 10;

//- So that the faces of a dry edge have shares in its flow too
constexpr double dryWeight = 1e-6;

vec2 middleOf(const shell& outline)
{
    return 0.5 * (outline.plan().lower + outline.plan().upper);
}

} // namespace
} // namespace swm


swm::seam::seam(std::vector<face> faces, std::vector<edge> edges) :
    faces_(std::move(faces)), edges_(std::move(edges))
{
    double bare = 0;
    double whole = 0;
    for (const edge& side : edges_)
    {
        columns_.push_back(facesOn(side));
        bare += columns_.back().bare;
        whole += length(side.normal);
    }
    for (std::size_t e = 0; e < edges_.size(); ++e)
    {
        if (columns_[e].overlaps.empty()
            || (bare > (1 - leastCover) * whole
                && columns_[e].bare
                    > (1 - leastCover) * length(edges_[e].normal)))
        {
            throw std::runtime_error(
                "the region's edge at " + placeText(edges_[e].middle)
                + " is not covered by VOF faces");
        }
    }

    const std::vector<double> covered = normalise(&overlap::share);
    double excess = 0;
    for (int f = 0; f < nFaces(); ++f)
    {
        excess += (leastCover - covered[f]) * faces_[f].outline.area();
    }
    for (int f = 0; f < nFaces(); ++f)
    {
        if (covered[f] == 0 || (excess > 0 && covered[f] < leastCover))
        {
            throw std::runtime_error(
                "the VOF face at " + placeText(middleOf(faces_[f].outline))
                + " does not stand on edges of the region");
        }
    }
    normalise(&overlap::flow);
}


swm::seam::edgeColumn swm::seam::facesOn(const edge& side) const
{
    const double width = length(side.normal);
    const vec2 n = (1 / width) * side.normal;
    const plane along{width / 2, {-n.y, n.x}, side.middle};

    edgeColumn found;
    double first = width;
    double last = 0;
    for (int f = 0; f < nFaces(); ++f)
    {
        const shell& outline = faces_[f].outline;
        const vec2 way = middleOf(outline) - side.middle;
        const double reach =
            length(outline.plan().upper - outline.plan().lower);
        if (dot(faces_[f].normal, n) > -leastFacing
            || std::abs(dot(way, n)) > side.tolerance
            || std::abs(dot(way, along.slope)) > (width + reach) / 2)
        {
            continue;
        }

        const auto beyond = [&](const double distance)
        {
            return outline.areaWhere([&](const corner& c)
                                     { return along(c.place) - distance; });
        };
        const double share = (beyond(0) - beyond(width)) / outline.area();
        if (share > leastOverlap * min(width / reach, 1.0))
        {
            found.overlaps.push_back({f, share, share});
            found.bottom = min(found.bottom, outline.bottom());
            found.top = max(found.top, outline.top());
            found.cellLength =
                min(found.cellLength, faces_[f].cell.volume() / outline.area());
            first = min(first, along(middleOf(outline)) - reach / 2);
            last = max(last, along(middleOf(outline)) + reach / 2);
        }
    }

    found.bare = width - max(min(last, width) - max(first, 0.0), 0.0);
    std::sort(
        found.overlaps.begin(),
        found.overlaps.end(),
        [this](const overlap& a, const overlap& b)
        { return faces_[a.face].centre < faces_[b.face].centre; });
    return found;
}


std::vector<double> swm::seam::normalise(double overlap::*part)
{
    std::vector<double> sums(faces_.size());
    for (const edgeColumn& c : columns_)
    {
        for (const overlap& o : c.overlaps)
        {
            sums[o.face] += o.*part;
        }
    }
    for (edgeColumn& c : columns_)
    {
        for (overlap& o : c.overlaps)
        {
            o.*part /= sums[o.face];
        }
    }
    return sums;
}


double swm::seam::meanDepth(const int e, const double level) const
{
    double depth = 0;
    for (const overlap& o : columns_[e].overlaps)
    {
        const shell& outline = faces_[o.face].outline;
        if (level > outline.bottom())
        {
            depth += heightOf(e, o)
                * (level < outline.top() ? outline.shareUnder({level}) : 1);
        }
    }
    return depth;
}


double swm::seam::levelOf(const int e, const std::vector<water>& cells) const
{
    double held = 0;
    double room = 0;
    double lowest = HUGE_VAL;
    double highest = -HUGE_VAL;
    for (const overlap& o : columns_[e].overlaps)
    {
        const shell& cell = faces_[o.face].cell;
        held += o.share * cell.volume() * cells[o.face].alpha;
        room += o.share * cell.volume();
        lowest = min(lowest, cell.bottom());
        highest = max(highest, cell.top());
    }

    const auto isBelow = [&](const double level)
    {
        double volume = 0;
        for (const overlap& o : columns_[e].overlaps)
        {
            volume += o.share * faces_[o.face].cell.volumeUnder({level});
        }
        return volume < held;
    };
    return held > traceOfWater * room ? bisect(lowest, highest, isBelow)
                                      : lowest;
}


swm::slopedColumn swm::seam::column(
    const int e, const std::vector<water>& cells, const int nMoments) const
{
    slopedColumn result;
    result.level = levelOf(e, cells);
    result.depth = meanDepth(e, result.level);
    result.moments = momentsOf(e, cells, nMoments);
    return result;
}


std::vector<swm::vec2> swm::seam::momentsOf(
    const int e, const std::vector<water>& cells, const int nMoments) const
{
    const auto wetHeight = [&](const overlap& o)
    { return heightOf(e, o) * clamp(cells[o.face].alpha, 0.0, 1.0); };
    double stack = 0;
    for (const overlap& o : columns_[e].overlaps)
    {
        stack += wetHeight(o);
    }

    std::vector<vec2> moments(nMoments + 1);
    double zeta = 0;
    for (const overlap& o : columns_[e].overlaps)
    {
        const double next = stack > 0 ? zeta + wetHeight(o) / stack : 0;
        const basisValues share = layerCoefficients(nMoments, zeta, next);
        for (int i = 0; i <= nMoments; ++i)
        {
            moments[i] += share[i] * cells[o.face].velocity;
        }
        zeta = next;
    }
    return moments;
}


double swm::seam::nonHydrostaticPressure(
    const int e,
    const std::vector<water>& cells,
    const double level,
    const double g,
    const double gasShare) const
{
    const int roof = columns_[e].overlaps.back().face;
    const double atSurface =
        cells[roof].pressure + gasShare * g * (faces_[roof].centre - level);

    // Cells that hold some air are at the surface, where it is zero
    double sum = 0;
    for (const overlap& o : columns_[e].overlaps)
    {
        const double below = level - faces_[o.face].centre;
        const double fullness = clamp(
            alphaSharpness * cells[o.face].alpha - (alphaSharpness - 1),
            0.0,
            1.0);
        if (below > 0)
        {
            sum += fullness * heightOf(e, o)
                * (cells[o.face].pressure - atSurface - g * below);
        }
    }
    return sum;
}


std::vector<swm::seam::faceValue> swm::seam::drive(
    const std::vector<slopedColumn>& onEdges,
    const std::vector<water>& cells,
    const std::vector<stirring>& stirrings)
{
    std::vector<faceValue> values(faces_.size());
    for (int e = 0; e < int(edges_.size()); ++e)
    {
        const slopedColumn& on = onEdges[e];
        const bool isLeaving = dot(on.moments[0], edges_[e].normal) < 0;
        const vec2 shift = on.moments[0] - momentsOf(e, cells, 0)[0];

        for (overlap& o : columns_[e].overlaps)
        {
            const face& f = faces_[o.face];
            vec2 u =
                on.velocity(f.outline.bottom(), f.outline.top()).horizontal;
            if (isLeaving)
            {
                // Air that drew itself in would do so ever faster
                const water& behind = cells[o.face];
                u = behind.velocity + shift;
                u += (clamp(1 - alphaSharpness * behind.alpha, 0.0, 1.0)
                      * max(-dot(u, f.normal), 0.0))
                    * f.normal;
            }

            const double wet =
                on.depth > 0 ? f.outline.shareUnder({on.level}) : 0;
            values[o.face].alpha += o.share * wet;
            values[o.face].velocity += o.share * u;
            const double z =
                (f.outline.bottom() + f.outline.top()) / 2 - bottom(e);
            const double zeta = z / max(on.depth, z);
            values[o.face].height += o.share * z;
            values[o.face].zeta += o.share * zeta;
            if (!stirrings.empty())
            {
                values[o.face].frictionVelocity +=
                    o.share * stirrings[e].frictionVelocity;
                values[o.face].mostRise += o.share * stirrings[e].mostRise;
            }
            o.flow = o.share * (wet + dryWeight);
        }
    }
    normalise(&overlap::flow);
    return values;
}


std::vector<double> swm::seam::toEdges(const std::vector<double>& onFaces) const
{
    std::vector<double> sums(edges_.size());
    for (std::size_t e = 0; e < edges_.size(); ++e)
    {
        for (const overlap& o : columns_[e].overlaps)
        {
            sums[e] += o.flow * onFaces[o.face];
        }
    }
    return sums;
}
