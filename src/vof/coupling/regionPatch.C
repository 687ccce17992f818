// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/coupling/regionPatch.H"
#include "files/meshes/polygonMesh.H"
#include "solver/boundaries/vofEdges.H"
#include "vof/handover/channelTurbulence.H"

namespace Foam
{
namespace
{

//- Each side takes the other's inertia for a force. The two are about equal, so
//  the whole of a new pressure would swing for ever; a half would settle at once.
//  A little less leaves room for long steps.
constexpr scalar pressureRelaxation = 0.4;

//- In depths: however fine the cells, water that a patch pushes spreads this far
constexpr scalar heapLength = 0.2;

//- A hydrostatic region answers a pressure at once, and so changes it. It takes this long to feel one, in
//  units of sqrt(h/g): a piston's added mass is 0.54 h^2 (Westergaard 1933), and it has to outweigh half of that.
constexpr scalar feelingTime = 0.3;

//- A choice, over g h^2: more of the pressure that is not hydrostatic is a splash's
constexpr scalar mostPressure = 0.25;

IOobject memoryFile(const shallowFlow& flow, const word& name)
{
    return {
        name,
        compat::timeName(flow.time()),
        "uniform/shallowRegion",
        flow.db(),
        IOobject::READ_IF_PRESENT,
        IOobject::AUTO_WRITE};
}

swm::seam joined(
    const areaMesh& area,
    const polyPatch& patch,
    std::vector<swm::seam::face> faces)
{
    std::vector<swm::seam::edge> edges;
    forAll(patch, e)
    {
        const swm::edge& side =
            area.boundaryEdge(area.patchStart(patch.index()) + e);
        edges.push_back(
            {area.centres[side.owner] + side.fromOwner,
             side.normal,
             dot(side.fromOwner, side.normal) / length(side.normal) / 2});
    }

    try
    {
        return {std::move(faces), std::move(edges)};
    }
    catch (const std::runtime_error& gap)
    {
        refuse(
            "constant/polyMesh",
            "on patch ",
            patch.name(),
            ", ",
            gap.what(),
            ". Seen from above, the two patches have to be the same line, with "
            "a mesh on each side of it. In 2D, give both the same width.");
    }
}


swm::slopedColumn columnOf(const patchStates& states, const label e)
{
    swm::slopedColumn inside;
    inside.depth = states.depth(e);
    inside.level = states.bedAtState(e) + inside.depth;
    for (label i = 0; i <= states.parameters().nMoments; ++i)
    {
        inside.moments.push_back(states.moment(e, i));
    }
    return inside;
}


//- Turns a velocity over one depth into that of the same discharge over another,
//  within reason
scalar depthRatio(const scalar from, const scalar to)
{
    return std::clamp(from / max(to, swm::dryDepth), 0.0, 2.0);
}

} // namespace
} // namespace Foam


Foam::regionPatch::regionPatch(
    shallowFlow& flow,
    const polyPatch& patch,
    std::vector<swm::seam::face> faces) :
    flow_(flow),
    patch_(patch),
    seam_(joined(flow.area(), patch, std::move(faces))),
    edges_(patch.size()),
    inflows_(patch.size()),
    pressures_(patch.size()),
    memory_(memoryFile(flow, patch.name())),
    heads_(memoryFile(flow, patch.name() + ".head"))
{
    for (label e = 0; memory_.size() == patch.size() && e < patch.size(); ++e)
    {
        pressures_[e] = memory_[e].x();
        edges_[e].speed = memory_[e].y();
        edges_[e].owed = memory_[e].z();
    }
    memory_.setSize(patch.size(), Zero);
    heads_.setSize(patch.size(), 0);

    auto* condition = dynamic_cast<edgeConditions::vofEdges*>(
        flow.conditionOn(patch.index()));
    if (!condition)
    {
        refuse(
            compat::timeName(patch.boundaryMesh().mesh().time()) / "h",
            "patch ",
            patch.name(),
            " meets the VOF mesh. Give it type shallowRegion here, and "
            "zeroGradient in Um.");
    }
    condition->couple(*this);
}


const swm::edge& Foam::regionPatch::edgeOf(const label e) const
{
    const areaMesh& area = flow_.area();
    return area.boundaryEdge(area.patchStart(patch_.index()) + e);
}


swm::vec2 Foam::regionPatch::outwards(const label e) const
{
    return (1 / length(edgeOf(e).normal)) * edgeOf(e).normal;
}


Foam::scalar Foam::regionPatch::bedInside(const label e) const
{
    const swm::flowState& state = flow_.state();
    return state.hasBed() ? state.bed(state.layout.slot(edgeOf(e).owner)) : 0;
}


Foam::scalar Foam::regionPatch::vofBed(const label e) const
{
    return seam_.top(e) - seam_.meanDepth(e, seam_.top(e));
}


void Foam::regionPatch::checkBeds() const
{
    // How far the two beds may differ with no word of it: choices
    constexpr scalar ofHeight = 0.05;
    constexpr scalar slopeInCell = 0.1;
    forAll(patch_, e)
    {
        const swm::edge& side = edgeOf(e);
        const scalar height = seam_.top(e) - seam_.bottom(e);
        if (mag(vofBed(e) - bedInside(e))
            > ofHeight * height + slopeInCell * length(side.fromOwner))
        {
            const std::string levels = text(
                "at ",
                flow_.area().centre(side.owner),
                " the region's bed is at ",
                bedInside(e),
                ", and the VOF mesh's at ",
                vofBed(e));
            const std::string where = text("patch ", patch_.name());
            if (!flow_.state().hasBed())
            {
                refuse(
                    where,
                    levels,
                    ". Give the region its bed's level, as the field zb.");
            }
            warn(
                where,
                levels,
                ". That is taken as a step. If it is none, correct zb.");
            return;
        }
    }
}


void Foam::regionPatch::see(
    const std::vector<swm::seam::water>& cells, const scalar time)
{
    const bool isFirst = edges_[0].after.moments.empty();
    const bool isLater = isFirst || time > timeAfter_;
    if (isLater)
    {
        timeBefore_ = isFirst ? time - 1 : timeAfter_;
        timeAfter_ = time;
    }
    forAll(patch_, e)
    {
        edgeState& s = edges_[e];
        const swm::slopedColumn now =
            seam_.column(e, cells, flow_.state().parameters.nMoments);
        s.before = isFirst ? now : isLater ? s.after : s.before;
        s.after = now;
    }
}


void Foam::regionPatch::feel(
    const std::vector<swm::seam::water>& cells, const scalar gasShare)
{
    const swm::flowParameters& p = flow_.state().parameters;
    forAll(patch_, e)
    {
        const swm::slopedColumn& vof = edges_[e].after;
        const scalar most = mostPressure * p.g * sqr(vof.depth);
        const scalar felt = std::clamp(
            seam_.nonHydrostaticPressure(e, cells, vof.level, p.g, gasShare),
            -most,
            most);
        pressures_[e] += pressureRelaxation * (felt - pressures_[e])
            / (p.isHydrostatic ? 1 : nTimes_);

        // A hydrostatic region has to feel it too, as a head. The VOF side
        // would else get work that the region has not done, and on a current a
        // pool would slosh ever more.
        if (p.isHydrostatic)
        {
            const scalar h = max(vof.depth, swm::dryDepth);
            const scalar deltaT = timeAfter_ - timeBefore_;
            heads_[e] +=
                (std::clamp(pressures_[e], -most, most) / (p.g * h) - heads_[e])
                * deltaT / (deltaT + feelingTime * std::sqrt(h / p.g));
        }
    }
}


void Foam::regionPatch::receive(const std::vector<scalar>& volumes)
{
    const std::vector<scalar> onEdges = seam_.toEdges(volumes);
    forAll(patch_, e)
    {
        edges_[e].owed += onEdges[e];
    }
}


void Foam::regionPatch::prepareStep(const scalar deltaT, const scalar timeLeft)
{
    stepLength_ = deltaT;
    forAll(patch_, e)
    {
        edges_[e].inCell = columnIn(e);

        // A cell cannot give more than it has, and its other edges take some
        const int cell = edgeOf(e).owner;
        const scalar held =
            flow_.area().areas[cell] * flow_.state().depth(cell);

        // A choice, which leaves the cell wet
        constexpr scalar mostTaken = 0.9;
        inflows_[e] =
            max(edges_[e].owed / timeLeft, -mostTaken * held / deltaT);
        edges_[e].owed -= deltaT * inflows_[e];
    }
}


void Foam::regionPatch::takeBackStep()
{
    forAll(patch_, e)
    {
        edges_[e].owed += stepLength_ * inflows_[e];
    }
}


Foam::scalar Foam::regionPatch::owed() const
{
    scalar sum = 0;
    for (const edgeState& s : edges_)
    {
        sum += s.owed;
    }
    return sum;
}


void Foam::regionPatch::settle()
{
    forAll(patch_, e)
    {
        const int cell = edgeOf(e).owner;
        const scalar h = flow_.state().depth(cell);
        if (h > swm::dryDepth && edges_[e].owed != 0)
        {
            const scalar most = flow_.area().areas[cell] * h / 2;
            const scalar volume = std::clamp(edges_[e].owed, -most, most);
            flow_.letIn(patch_.index(), e, volume);
            edges_[e].owed -= volume;
        }
        memory_[e] = {
            pressures_[e], edges_[e].speed.value_or(0), edges_[e].owed};
    }
}


swm::slopedColumn Foam::regionPatch::vofAt(
    const label e, const scalar time) const
{
    const edgeState& s = edges_[e];
    const scalar back = (timeAfter_ - time) / (timeAfter_ - timeBefore_);

    swm::slopedColumn vof = s.after;
    const scalar most = mostPressure * vof.depth;
    const scalar head = std::clamp(heads_[e], -most, most);
    vof.level += head + back * (s.before.level - s.after.level);
    vof.depth =
        max(vof.depth + head + back * (s.before.depth - s.after.depth), 0.0);
    return vof;
}


swm::slopedColumn Foam::regionPatch::meet(
    const label e,
    const swm::slopedColumn& inside,
    const scalar time,
    const std::optional<scalar> discharge) const
{
    const swm::slopedColumn vof = vofAt(e, time);
    const scalar bed = max(inside.level - inside.depth, seam_.bottom(e));
    const swm::vec2 n = outwards(e);
    const auto overBed = [&](const swm::slopedColumn& side)
    {
        const scalar h = side.depth > 0 ? max(side.level - bed, 0.0) : 0;
        return swm::waveSide{
            h, depthRatio(side.depth, h) * dot(side.moments[0], n)};
    };
    const scalar g = flow_.state().parameters.g;
    const swm::waveSide on = discharge
        ? swm::stateAtSeam(overBed(inside), overBed(vof), *discharge, g)
        : swm::stateAtSeam(overBed(inside), overBed(vof), g);

    // The profile, and the flow along the edge, come with the water
    swm::slopedColumn result = on.speed > 0 ? inside : vof;
    result.level = bed + on.depth;
    result.depth = on.depth;
    result.moments[0] += (on.speed - dot(result.moments[0], n)) * n;
    return result;
}


void Foam::regionPatch::apply(patchStates& states, const scalar time)
{
    forAll(patch_, e)
    {
        const swm::slopedColumn inside = columnOf(states, e);
        const swm::slopedColumn on =
            meet(e, inside, time, -inflows_[e] / length(states.normal(e)));

        // A VOF bed that stands above the water is a wall, and no higher water
        const scalar level =
            on.level - max(seam_.bottom(e) - inside.level, 0.0);
        states.setDepth(e, max(level - states.bed(e), 0.0));
        for (label i = 0; i <= states.parameters().nMoments; ++i)
        {
            states.setMoment(e, i, on.moments[i]);
        }
        states.setOutwardSpeed(
            e, depthRatio(on.depth, states.depth(e)) * states.outwardSpeed(e));
    }
}


void Foam::regionPatch::applyOver(
    patchStates& states, const scalar start, const scalar end)
{
    edgeTime_ = (start + end) / 2;
    forAll(patch_, e)
    {
        edges_[e].atEdge = columnOf(states, e);
    }
    apply(states, edgeTime_);
}


swm::slopedColumn Foam::regionPatch::columnIn(const label e) const
{
    const swm::flowState& state = flow_.state();
    const int cell = edgeOf(e).owner;

    swm::slopedColumn inside;
    inside.depth = state.depth(cell);
    inside.level = bedInside(e) + inside.depth;
    for (label i = 0; i <= state.parameters.nMoments; ++i)
    {
        inside.moments.push_back(state.moment(cell, i));
    }
    return inside;
}


swm::slopedColumn Foam::regionPatch::columnAt(const label e) const
{
    // The cell's own would be ahead of what the region feels at the edge, by
    // the time that a wave needs for half a cell. A standing wave would gain
    // energy from that.
    const edgeState& s = edges_[e];
    swm::slopedColumn now = columnIn(e);
    const scalar share = (timeAfter_ - edgeTime_) / stepLength_;
    const scalar rise = share * (now.depth - s.inCell.depth);

    // Where the water comes or goes at once, there is no wave to follow
    if (s.atEdge.moments.empty()
        || min(s.atEdge.depth, s.inCell.depth)
            <= max(2 * mag(rise), swm::dryDepth))
    {
        return now;
    }
    swm::slopedColumn atEdge = s.atEdge;
    atEdge.depth += rise;
    atEdge.level += rise;
    atEdge.moments[0] += share * (now.moments[0] - s.inCell.moments[0]);
    return atEdge;
}


Foam::scalar Foam::regionPatch::follow(
    const label e, const scalar wanted, const scalar depth)
{
    // A change in speed heaps water up over a cell, or in finer ones over a
    // part of the depth, and so changes the speed that is wanted. This allows
    // for that as a backward Euler step would.
    const scalar cell =
        min(seam_.cellLength(e), 2 * dot(edgeOf(e).fromOwner, outwards(e)));
    const scalar feedback = std::sqrt(flow_.state().parameters.g * depth)
        * (timeAfter_ - timeBefore_) / max(cell, heapLength * depth);

    std::optional<scalar>& speed = edges_[e].speed;
    speed = (wanted + feedback * speed.value_or(wanted)) / (1 + feedback);
    return *speed;
}


Foam::scalar Foam::regionPatch::mostRise(const label e) const
{
    // Choices: a current adds to the surface's own rise, and may pass over so
    // steep a wave
    constexpr scalar ofSurface = 2;
    constexpr scalar steepestSurface = 0.2;

    const edgeState& s = edges_[e];
    const scalar bedSlope =
        mag(vofBed(e) - bedInside(e)) / length(edgeOf(e).fromOwner);
    return ofSurface * mag(s.after.depth - s.before.depth)
        / (timeAfter_ - timeBefore_)
        + (steepestSurface + min(bedSlope, 1.0)) * length(s.after.moments[0]);
}


std::vector<swm::seam::faceValue> Foam::regionPatch::drive(
    const std::vector<swm::seam::water>& cells)
{
    std::vector<swm::slopedColumn> onEdges;
    std::vector<swm::seam::stirring> stirrings;
    forAll(patch_, e)
    {
        stirrings.push_back(
            {swm::frictionVelocityIn(flow_.state(), edgeOf(e).owner),
             mostRise(e)});

        swm::slopedColumn on = meet(e, columnAt(e), timeAfter_, std::nullopt);
        if (on.level > seam_.top(e))
        {
            refuse(
                text("patch ", patch_.name()),
                "the water has reached its top, at ",
                seam_.top(e),
                ". If the VOF solver has not gone unstable, make its mesh "
                "taller there.");
        }
        const scalar ratio = depthRatio(
            on.depth,
            dot(on.moments[0], outwards(e)) < 0 ? edges_[e].after.depth
                                                : seam_.meanDepth(e, on.level));
        const scalar unscaled = dot(on.moments[0], outwards(e));
        on.moments[0] +=
            (follow(e, ratio * unscaled, on.depth) - unscaled) * outwards(e);
        onEdges.push_back(std::move(on));
    }
    return seam_.drive(onEdges, cells, stirrings);
}
