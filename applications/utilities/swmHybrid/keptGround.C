// SPDX-License-Identifier: GPL-3.0-or-later

#include "keptGround.H"
#include "cases/stored/patchLookup.H"

namespace Foam
{
namespace
{

// Choices, in depths of the water about a zone

//- A structure bends the flow about it, by a hundredth at this distance, and a nappe lands within it
constexpr scalar nearField = 2;

//- What it stirs up is carried further. The roller of a jump is six depths long, and its zone has two of them.
constexpr scalar margin = 4;

//- Less ground than this between a box and the end of the mesh is kept too
constexpr scalar leastStrip = 4;

//- Behind a pier or a corner, in widths of the zone
constexpr scalar wakeMargin = 2;

//- A side is upstream if water comes in through it with this share of its speed
constexpr scalar inflowShare = 0.7;

//- A cut passes no cell with more doubt
constexpr scalar mostDoubt = 0.25;


template<class Box>
auto& sideOf(Box& b, const int axis, const bool isUpper)
{
    return along(isUpper ? b.upper : b.lower, axis);
}

swm::box faceOf(swm::box b, const int axis, const bool isUpper)
{
    sideOf(b, axis, !isUpper) = sideOf(b, axis, isUpper);
    return b;
}

} // namespace
} // namespace Foam


Foam::keptGround::keptGround(
    preview& twin,
    const std::vector<swm::zone>& zones,
    const std::vector<swm::box>& cells) :
    twin_(twin)
{
    findIndivisibles();

    const scalar usualDepth =
        twin.usualDepthIn({{-GREAT, -GREAT}, {GREAT, GREAT}});
    std::vector<swm::zone> grown;
    grown.reserve(zones.size());
    for (const swm::zone& z : zones)
    {
        grown.push_back(
            {withMargin(z, twin.maker().hasWaves() ? usualDepth : 0)});
    }

    for (bool hasGrown = true; hasGrown;)
    {
        const std::size_t before = grown.size();
        grown = swm::joinZones(grown, leastStrip * usualDepth, before);
        hasGrown = grown.size() < before;
        for (swm::zone& z : grown)
        {
            for (const swm::box& whole : indivisibles_)
            {
                if (z.plan.meets(whole)
                    && !(
                        z.plan.contains(whole.lower)
                        && z.plan.contains(whole.upper)))
                {
                    z.plan.add(whole);
                    hasGrown = true;
                }
            }
            for (int side = 0; side < 4; ++side)
            {
                hasGrown = moveToShallowFlow(z.plan, side / 2, side % 2 == 1)
                    || hasGrown;
            }
        }
    }

    for (const swm::zone& z : grown)
    {
        boxes_.push_back(z.plan);
        for (int side = 0; side < 4; ++side)
        {
            const cutLine cut{
                boxes_.size() - 1,
                side / 2,
                side % 2 == 1,
                word(text("seam", label(cuts_.size()) + 1))};
            if (mag(placeOf(cut)) < GREAT)
            {
                alignWith(cells, cuts_.emplace_back(cut));
            }
        }
    }
}


swm::box Foam::keptGround::withMargin(
    const swm::zone& z, const scalar seaDepth) const
{
    const swm::vec2 size = z.plan.upper - z.plan.lower;
    const scalar wake =
        z.has(swm::cause::separation) ? wakeMargin * min(size.x, size.y) : 0;

    // A wider margin may take in deeper water
    swm::box wider = z.plan;
    for (int pass = 0; pass < 3; ++pass)
    {
        const scalar near =
            max(nearField * twin_.usualDepthIn(wider), margin * seaDepth);
        for (int side = 0; side < 4; ++side)
        {
            const int axis = side / 2;
            const bool isUpper = side % 2 == 1;
            const double sign = isUpper ? 1 : -1;
            const double from = sideOf(z.plan, axis, isUpper);
            double& place = sideOf(wider, axis, isUpper);
            place = from + sign * max(near, sign * (place - from));

            swm::box strip = wider;
            sideOf(strip, axis, !isUpper) = from + (place - from) / 2;
            const swm::vec2 flow = twin_.lastFlowIn(strip);
            if (-sign * along(flow, axis) <= inflowShare * length(flow))
            {
                place = from
                    + sign
                        * max(
                            sign * (place - from),
                            max(margin * twin_.usualDepthIn(strip), wake));
            }
        }
    }
    return wider;
}


void Foam::keptGround::findIndivisibles()
{
    storedCase& flow = twin_.flow();
    const auto addCells = [this](const auto& cells)
    {
        swm::box& whole = indivisibles_.emplace_back();
        for (const label cell : cells)
        {
            whole.add(twin_.planOf(cell));
        }
    };
    flow.inItsFolder(
        [&]
        {
            const storedField<scalar> h(flow.mesh(), "h");
            const storedField<vector> Um(flow.mesh(), "Um");
            for (const polyPatch& patch : compat::patches(flow.mesh()))
            {
                if (Um.entriesOf(patch).found("discharge")
                    || h.entriesOf(patch).found("stillLevel"))
                {
                    addCells(patch.faceCells());
                }
            }
            for (const entry& source :
                 flow.read("constant/swmProperties").subOrEmptyDict("sources"))
            {
                if (source.dict().found("discharge")
                    && source.dict().found("weight"))
                {
                    const auto weights = readStaticField(
                        flow.mesh(),
                        word(source.dict().lookup("weight")),
                        std::nullopt,
                        false);
                    std::vector<label> cells;
                    forAll(*weights, cell)
                    {
                        (*weights)[cell] > 0 ? cells.push_back(cell) : void();
                    }
                    addCells(cells);
                }
            }
        });
}


bool Foam::keptGround::moveToShallowFlow(
    swm::box& b, const int axis, const bool isUpper) const
{
    double& place = sideOf(b, axis, isUpper);
    const double sign = isUpper ? 1 : -1;
    const double before = place;
    const swm::box face = faceOf(b, axis, isUpper);
    swm::box beyond = face;
    sideOf(beyond, axis, isUpper) = sign * GREAT;

    double end = -GREAT;
    scalar depth = twin_.usualDepthIn(b);
    for (label cell = 0; cell < twin_.columns().size(); ++cell)
    {
        const swm::box& own = twin_.planOf(cell);
        if (beyond.meets(own))
        {
            end = max(end, sign * sideOf(own, axis, isUpper));
        }
        if (face.meets(own) && twin_.doubt(cell) > mostDoubt)
        {
            const double width =
                along(own.upper, axis) - along(own.lower, axis);
            place = sign
                * max(sign * place,
                      sign * sideOf(own, axis, isUpper) + width / 2);
        }
        depth = face.meets(own) ? max(
                    depth,
                    2 * twin_.columns().footprints()[cell].radius / leastStrip)
                                : depth;
    }
    if (end - sign * place < leastStrip * depth
        || axis >= twin_.columns().frame().nDimensions())
    {
        place = sign * GREAT;
    }
    return place != before;
}


void Foam::keptGround::alignWith(
    const std::vector<swm::box>& cells, const cutLine& cut)
{
    // Outwards from the cut
    const double sign = cut.isUpper ? 1 : -1;
    const auto stretchOf = [&](const swm::box& cell)
    {
        return std::pair(
            sign * (sideOf(cell, cut.axis, !cut.isUpper) - placeOf(cut)),
            sign * (sideOf(cell, cut.axis, cut.isUpper) - placeOf(cut)));
    };

    swm::box window = planOf(cut);
    double longest = 0;
    for (const swm::box& cell : cells)
    {
        longest = max(
            longest,
            window.meets(cell) ? stretchOf(cell).second - stretchOf(cell).first
                               : 0);
    }
    sideOf(window, cut.axis, cut.isUpper) += sign * longest;

    // Each cell counts along the middle of its stretch, where it would have to
    // be divided
    constexpr double slack = 0.05;
    std::vector<double> starts;
    std::vector<double> ends;
    std::map<double, int> nEndingAt;
    for (const swm::box& cell : cells)
    {
        if (const auto [from, to] = stretchOf(cell); window.meets(cell))
        {
            starts.push_back(from + slack * (to - from));
            ends.push_back(to - slack * (to - from));
            ++nEndingAt[to];
        }
    }
    std::sort(starts.begin(), starts.end());
    std::sort(ends.begin(), ends.end());

    std::tuple<long, int, double> best{long(cells.size()) + 1, 0, 0};
    for (const auto& [way, count] : nEndingAt)
    {
        const long nDivided =
            (std::lower_bound(starts.begin(), starts.end(), way)
             - starts.begin())
            - (std::lower_bound(ends.begin(), ends.end(), way) - ends.begin());
        best = way <= longest ? std::min(best, {nDivided, -count, way}) : best;
    }
    sideOf(boxes_[cut.box], cut.axis, cut.isUpper) += sign * std::get<2>(best);
}


bool Foam::keptGround::holds(const swm::vec2& place) const
{
    return std::any_of(
        boxes_.begin(),
        boxes_.end(),
        [&](const swm::box& b) { return b.contains(place); });
}


double Foam::keptGround::placeOf(const cutLine& cut) const
{
    return sideOf(boxes_[cut.box], cut.axis, cut.isUpper);
}


swm::box Foam::keptGround::planOf(const cutLine& cut) const
{
    return faceOf(boxes_[cut.box], cut.axis, cut.isUpper);
}


int Foam::keptGround::cutAt(const swm::vec2& place) const
{
    const auto distance = [&](const cutLine& cut)
    {
        const swm::box b = planOf(cut);
        return length(
            place
            - swm::vec2{
                std::clamp(place.x, b.lower.x, b.upper.x),
                std::clamp(place.y, b.lower.y, b.upper.y)});
    };
    return int(
        std::min_element(
            cuts_.begin(),
            cuts_.end(),
            [&](const cutLine& a, const cutLine& b)
            { return distance(a) < distance(b); })
        - cuts_.begin());
}
