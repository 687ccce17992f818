// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/validity/doubts.H"
#include "core/mesh/slopeFit.H"
#include "core/pressure/breakingSweeps.H"

#include <algorithm>

namespace swm
{
namespace
{

// Each test sets in at its threshold, and is whole at half as much again. These
// are choices, made on the cases that validation/validity calls the first half.

//- Of the usual depth: less is a film, and a lower bore or standing wave a ripple
constexpr double filmShare = 0.02;
constexpr double leastBoreShare = 0.05;

//- The Froude number of water that moves at all, and of a stream
constexpr double leastMotion = 0.02;
constexpr double leastStream = 0.1;

//- That of water which passes a fall, and the fall's height over the depth
constexpr double fallFroude = 0.25;
constexpr double leastFall = 0.15;

//- Of the usual discharge: with less, water only laps at a slope, unless it goes on pouring
//  over it at such a Froude number
constexpr double leastFallShare = 0.3;
constexpr double spillFroude = 0.6;

//- The sine of the angle at which a stream crosses a bank, and no longer follows it
constexpr double leastCrossing = 0.4;

//- Over so many rings of cells, the stairs and warps of a bank cancel
constexpr int nRings = 4;

//- Non-hydrostatic pressure follows steeper beds than this, but only to 5 or 10 %
constexpr double steepestCrest = 0.8;

//- The depth over the radius of a streamline, in an eddy
constexpr double sharpestTurn = 0.5;

//- Hydrostatic waves are 15 % too fast at this kh
constexpr double greatestHydrostaticKh = 1;

//- k times a cell's size, at seven cells to a wave
constexpr double greatestCellPhase = 0.9;

//- Waves count if they are so steep, for such a share of the time
constexpr double leastWaveSlope = 0.03;
constexpr double leastWaveTime = 0.4;

//- Over |u| + sqrt(g h)
constexpr double greatestLastMoment = 0.25;

//- The share of the time at which a cause that moves leaves no trust
constexpr double fullShareOfTime = 0.2;

//- The same for a spill, as only the crests of waves pass a dike
constexpr double fullShareOfSpills = 0.1;

//- How far a jump reaches, in its depths, of which none counts as less than a share of the usual one
constexpr double jumpReach = 2;
constexpr double leastJumpDepth = 0.5;

//- In usual depths: how far an opening bends the surface
constexpr double openingReach = 4;

} // namespace
} // namespace swm


const char* swm::reasonFor(const cause c)
{
    constexpr std::array<const char*, nCauses> reasons{
        "a gate or a weir or a culvert stands in by a formula",
        "the water touches a roof or a body or the top of the mesh",
        "the twin was made without something here",
        "the water passes a step or a slope that is too steep for the model",
        "there is a hydraulic jump or a breaking wave",
        "the stream separates from a pier or a corner",
        "the surface curves too sharply for the model or for the cells",
        "the velocity profile needs more moments",
        "water keeps spilling over a steep bank"};
    return reasons[int(c)];
}


swm::doubts::doubts(setting given) : at_(std::move(given))
{
    const values none(at_.bed.size());
    seen_.fill(none);
    meanParts_.fill(none);
    relief_ = slopeSqr_ = curvatureSqr_ = wavy_ = none;

    at_.exchange(at_.bed);
    for (const double sign : {1, -1})
    {
        values rise = none;
        spread(
            rise,
            [&](const edge& e)
            {
                return sign * (at_.bed[e.owner] - at_.bed[e.neighbour])
                    - steepestBed() * length(e.delta());
            });
        for (std::size_t cell = 0; cell < rise.size(); ++cell)
        {
            relief_[cell] += rise[cell];
        }
    }
    findUphill();
}


void swm::doubts::findUphill()
{
    // By Gauss's theorem
    for (values& part : uphill_)
    {
        part.assign(at_.bed.size(), 0);
    }
    for (const edge& e : at_.mesh.edges)
    {
        const vec2 rise = (at_.bed[e.neighbour] - at_.bed[e.owner]) * e.normal;
        for (const int cell : {e.owner, e.neighbour})
        {
            uphill_[0][cell] += rise.x;
            uphill_[1][cell] += rise.y;
        }
    }
    for (values& part : uphill_)
    {
        part = meanAbout(part);
    }
}


swm::doubts::values swm::doubts::meanAbout(values field) const
{
    values count(field.size(), 1);
    for (values* sum : {&field, &count})
    {
        for (int ring = 0; ring < nRings; ++ring)
        {
            at_.exchange(*sum);
            const values own = *sum;
            for (const edge& e : at_.mesh.edges)
            {
                (*sum)[e.owner] += own[e.neighbour];
                (*sum)[e.neighbour] += own[e.owner];
            }
        }
    }
    std::transform(
        field.begin(),
        field.end(),
        count.begin(),
        field.begin(),
        std::divides<>());
    at_.exchange(field);
    return field;
}


double swm::doubts::steepestBed() const
{
    return at_.nPressureModes > 0 ? steepestCrest : steepestMildBed;
}


bool swm::doubts::isWet(const int cell) const
{
    return now_.depth[cell] > max(filmShare * usualDepth_, dryDepth);
}


bool swm::doubts::joins(const edge& e) const
{
    return isWet(e.owner) && isWet(e.neighbour)
        && min(level(e.owner), level(e.neighbour))
        > max(at_.bed[e.owner], at_.bed[e.neighbour]);
}


double swm::doubts::froudeOf(const int cell, const double speed) const
{
    return isWet(cell) ? speed / std::sqrt(at_.g * now_.depth[cell]) : 0;
}


std::vector<swm::vec2> swm::doubts::slopesOf(values field) const
{
    at_.exchange(field);
    std::vector<slopeFit> fits(field.size());
    std::vector<vec2> sums(field.size());
    for (const edge& e : at_.mesh.edges)
    {
        const vec2 weighted =
            (joins(e) * length(e.normal) / length(e.delta())) * e.delta();
        for (const int cell : {e.owner, e.neighbour})
        {
            fits[cell].add(weighted, e.delta());
            sums[cell] += (field[e.neighbour] - field[e.owner]) * weighted;
        }
    }
    for (int cell = 0; cell < at_.mesh.nCells(); ++cell)
    {
        fits[cell].invert(at_.mesh.areas[cell]);
        sums[cell] = fits[cell].slope(sums[cell]);
    }
    return sums;
}


void swm::doubts::spread(
    values& field, const std::function<double(const edge&)>& gain) const
{
    const auto& edges = at_.mesh.edges;
    for (double nRisen = 1; at_.sumOverRanks(nRisen) > 0;)
    {
        nRisen = 0;
        at_.exchange(field);

        // To and fro, which carries a value far in either direction
        for (std::size_t k = 0; k < 2 * edges.size(); ++k)
        {
            const edge e = k < edges.size() ? edges[k].reversed()
                                            : edges[2 * edges.size() - 1 - k];
            const double offered = field[e.neighbour] + gain(e);
            if (e.owner < at_.mesh.nCells() && offered > field[e.owner])
            {
                field[e.owner] = offered;
                ++nRisen;
            }
        }
    }
}


swm::doubts::values swm::doubts::within(values reaches) const
{
    spread(reaches, [](const edge& e) { return -length(e.delta()); });
    for (double& reach : reaches)
    {
        reach = reach > 0;
    }
    return reaches;
}


swm::doubts::values swm::doubts::findFalls(
    const double leastFroude, const std::optional<double> leastDischarge) const
{
    values found(relief_.size());
    for (const edge& e : at_.mesh.edges)
    {
        const double rise = at_.bed[e.neighbour] - at_.bed[e.owner];
        const auto [low, high] = rise > 0 ? std::pair(e.owner, e.neighbour)
                                          : std::pair(e.neighbour, e.owner);
        if (std::abs(rise) > steepestBed() * length(e.delta()) && isWet(high))
        {
            // A river passes along its banks, whichever way the cells lie
            const vec2 up{
                uphill_[0][low] + uphill_[0][high],
                uphill_[1][low] + uphill_[1][high]};
            const double across =
                quotient(std::abs(dot(u(high), up)), length(up));
            const double counts = leastDischarge
                ? onset(
                    across * now_.depth[high], max(*leastDischarge, dryDepth))
                : dot(u(high), up) < 0 && !joins(e);
            const double doubt = onset(froudeOf(high, across), leastFroude)
                * counts
                * onset(quotient(across, length(u(high))), leastCrossing)
                * onset(max(relief_[low], relief_[high]),
                        leastFall * now_.depth[high]);
            found[low] = max(found[low], doubt);
            found[high] = max(found[high], doubt);
        }
    }
    return found;
}


swm::doubts::values swm::doubts::findJumps() const
{
    // By the rule of breakingSweeps.H, whatever the pressure
    values heights(relief_.size());
    spread(
        heights,
        [this](const edge& e)
        {
            const bool converges =
                joins(e) && dot(u(e.neighbour) - u(e.owner), e.delta()) < 0;
            return converges
                ? min(level(e.owner) - level(e.neighbour),
                      now_.depth[e.owner] - now_.depth[e.neighbour])
                    - heightDiscount * length(e.delta())
                : -HUGE_VAL;
        });
    values reaches(heights.size());
    for (int cell = 0; cell < at_.mesh.nCells(); ++cell)
    {
        const double depth = now_.depth[cell];
        const bool breaks = heights[cell]
            > max(breakingBoreHeight * (depth - heights[cell]),
                  leastBoreShare * usualDepth_);
        reaches[cell] =
            breaks * jumpReach * max(depth, leastJumpDepth * usualDepth_);
    }
    return within(reaches);
}


swm::doubts::values swm::doubts::findSeparation() const
{
    const std::vector<vec2> ofX = slopesOf(now_.velocity[0]);
    const std::vector<vec2> ofY = slopesOf(now_.velocity[1]);
    values found(relief_.size());
    values reaches(found.size());
    for (int cell = 0; cell < at_.mesh.nCells(); ++cell)
    {
        // A wall's layer has vorticity but runs straight, and waves turn but
        // have none
        const vec2 v = u(cell);
        const double speed = length(v);
        const double turn = quotient(
            std::abs(cross(v, vec2{dot(v, ofX[cell]), dot(v, ofY[cell])})),
            speed * speed);
        const double spin = std::abs(ofY[cell].x - ofX[cell].y);
        found[cell] = onset(froudeOf(cell, speed), leastStream)
            * onset(quotient(now_.depth[cell] * min(turn, spin), speed),
                    sharpestTurn);
        reaches[cell] = (found[cell] >= zoneDoubt) * now_.depth[cell];
    }

    // Its eddies are a depth long at least
    const values isNear = within(reaches);
    std::transform(
        found.begin(),
        found.end(),
        isNear.begin(),
        found.begin(),
        [](const double a, const double b) { return max(a, b); });
    return found;
}


swm::doubts::values swm::doubts::findShortWaves(const double share)
{
    // The surface's slope and the water's spreading take turns in a standing
    // wave
    values levels(relief_.size());
    for (int cell = 0; cell < at_.mesh.nCells(); ++cell)
    {
        levels[cell] = level(cell);
    }
    const std::vector<vec2> slopes = slopesOf(levels);
    const std::vector<vec2> ofX = slopesOf(now_.velocity[0]);
    const std::vector<vec2> ofY = slopesOf(now_.velocity[1]);

    std::array<values, 3> parts{levels, levels, levels};
    for (int cell = 0; cell < at_.mesh.nCells(); ++cell)
    {
        parts[0][cell] = slopes[cell].x;
        parts[1][cell] = slopes[cell].y;
        parts[2][cell] =
            std::sqrt(now_.depth[cell] / at_.g) * (ofX[cell].x + ofY[cell].y);
    }
    const std::array curvatures{
        slopesOf(parts[0]), slopesOf(parts[1]), slopesOf(parts[2])};

    const double greatestKh = at_.nPressureModes > 0
        ? pressureModes::of(at_.nPressureModes).greatestKh
        : greatestHydrostaticKh;
    values sizes(relief_.size(), HUGE_VAL);
    for (const edge& e : at_.mesh.edges)
    {
        sizes[e.owner] = min(sizes[e.owner], length(e.delta()));
        sizes[e.neighbour] = min(sizes[e.neighbour], length(e.delta()));
    }

    values found(relief_.size());
    for (int cell = 0; cell < at_.mesh.nCells(); ++cell)
    {
        double slope = 0;
        double moving = 0;
        double curvature = 0;
        for (int i = 0; i < 3; ++i)
        {
            const double part = parts[i][cell];
            double& mean = meanParts_[i][cell];
            mean += share * (part - mean);
            slope += part * part;
            moving += (part - mean) * (part - mean);
            curvature += dot(curvatures[i][cell], curvatures[i][cell]);
        }
        slopeSqr_[cell] += share * (slope - slopeSqr_[cell]);
        curvatureSqr_[cell] += share * (curvature - curvatureSqr_[cell]);
        const double k =
            std::sqrt(quotient(curvatureSqr_[cell], slopeSqr_[cell]));

        // A stream has ripples that stand at each unevenness of its banks
        const bool isWavy = std::sqrt(min(slope, moving)) > leastWaveSlope
            || std::hypot(parts[0][cell], parts[1][cell])
                > max(leastWaveSlope, k * leastBoreShare * usualDepth_);
        wavy_[cell] += share * (isWavy - wavy_[cell]);
        found[cell] = k == 0 ? 0
                             : onset(wavy_[cell], leastWaveTime)
                * max(onset(k * now_.depth[cell], greatestKh),
                      onset(k * sizes[cell], greatestCellPhase));
    }
    return found;
}


void swm::doubts::observe(flow now, const double share)
{
    now_ = std::move(now);
    for (values* field : {&now_.depth, &now_.velocity[0], &now_.velocity[1]})
    {
        at_.exchange(*field);
    }
    const auto usual = [this](const std::function<double(int)>& amountIn)
    {
        double sum = 0;
        double squares = 0;
        for (int cell = 0; cell < at_.mesh.nCells(); ++cell)
        {
            const double amount = amountIn(cell);
            sum += at_.mesh.areas[cell] * amount;
            squares += at_.mesh.areas[cell] * amount * amount;
        }
        return quotient(at_.sumOverRanks(squares), at_.sumOverRanks(sum));
    };
    usualDepth_ = usual([this](const int cell) { return now_.depth[cell]; });
    const double usualDischarge = usual(
        [this](const int cell) { return now_.depth[cell] * length(u(cell)); });

    const values falls = findFalls(fallFroude, leastFallShare * usualDischarge);
    const values spills = findFalls(spillFroude, std::nullopt);
    const values jumps = findJumps();
    const values separation = findSeparation();
    const values shortWaves = meanAbout(findShortWaves(share));
    const values lastMoment = meanAbout(now_.lastMoment);
    values reaches = at_.isAtOpening;
    for (double& reach : reaches)
    {
        reach *= openingReach * usualDepth_;
    }
    const values isNearOpening = within(reaches);

    for (int cell = 0; cell < at_.mesh.nCells(); ++cell)
    {
        const auto keep = [&](const cause c, const double doubt)
        { seen_[int(c)][cell] = max(seen_[int(c)][cell], doubt); };
        const auto average = [&](const cause c, const double doubt)
        { seen_[int(c)][cell] += share * (doubt - seen_[int(c)][cell]); };

        const double Froude = froudeOf(cell, length(u(cell)));
        const double moves = onset(Froude, leastMotion);
        keep(cause::structure, at_.isAtStructure[cell] * moves);
        keep(cause::lid, isWet(cell) && level(cell) > at_.lid[cell]);
        keep(cause::leftOut, at_.isLeftOut[cell] * moves);
        keep(cause::fall, falls[cell]);
        average(
            cause::spill, spills[cell] * fullShareOfTime / fullShareOfSpills);
        average(cause::jump, jumps[cell]);
        average(cause::separation, separation[cell]);
        average(
            cause::lastMoment,
            onset(
                froudeOf(cell, lastMoment[cell]),
                greatestLastMoment * (1 + Froude)));
        seen_[int(cause::shortWaves)][cell] =
            fullShareOfTime * (1 - isNearOpening[cell]) * shortWaves[cell];
    }
}


double swm::doubts::of(const int cell, const int c) const
{
    return min(
        seen_[c][cell] / (c < int(cause::jump) ? 1 : fullShareOfTime), 1.0);
}


double swm::doubts::of(const int cell) const
{
    double most = 0;
    for (int c = 0; c < nCauses; ++c)
    {
        most = max(most, of(cell, c));
    }
    return most;
}


int swm::doubts::causesIn(const int cell) const
{
    int causes = 0;
    for (int c = 0; c < nCauses; ++c)
    {
        causes |= int(of(cell, c) >= zoneDoubt) << c;
    }
    return causes;
}


void swm::doubts::restore(const int cell, const double doubt, const int causes)
{
    for (int c = 0; c < nCauses; ++c)
    {
        seen_[c][cell] = (causes >> c & 1) * doubt
            * (c < int(cause::jump) ? 1 : fullShareOfTime);
    }
}
