// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a comparison found, for the report and the table to show.

#ifndef swm_results_H
#define swm_results_H

#include "core/sampling/columnMap.H"
#include "core/sampling/frontFinder.H"

#include <algorithm>
#include <array>
#include <map>
#include <string>

namespace swm
{

//- The quantities whose errors are measured
enum quantity
{
    depth,
    meanVelocity,
    interiorProfile,
    nQuantities
};

//- The ways in which a front is found
enum frontMethod
{
    byLevel,
    byPaper,
    nFrontMethods
};

//- The ways in which a VOF flow may be no shallow one
enum departureKind
{
    jet,         // water in the open air, over a dry bed
    overturning, // the same, over other water
    trappedAir,
    againstLid,
    steepFlow,
    nDepartures
};


struct departure
{
    //- Its volume, over that of all the water
    double share = 0;

    //- On the bed, where it is thickest
    std::string place;
};


//- NaN stands for a figure that there is none of
struct timeResult
{
    double time;
    std::array<errorNorms, nQuantities> errors;
    std::array<double, nFrontMethods> frontPosition{NAN, NAN};
    std::array<double, nFrontMethods> frontSpeed{NAN, NAN};

    //- Of all its water, and the discharge out through each patch
    double volume = 0;
    std::map<std::string, double> outflows;

    // Of the reference alone

    //- What the errors would be if nothing had moved since its first time
    std::array<errorNorms, nQuantities> changes;

    std::array<departure, nDepartures> departures;

    //- Along the line; only at the times that are drawn or stepped through
    series depths;

    // Only at the times that are drawn: along the line, and at each point
    series velocities;
    std::vector<series> profiles;
};

//- Pixels row by row, from the lower corner
struct image
{
    vec2 corner;
    double pixelSize;
    int width;
    std::vector<double> values;
};

struct caseResult
{
    std::string name;

    //- Its kind and its mesh
    std::string description;

    //- The share of the reference's area that it covers, if it had to be mapped
    std::optional<double> mappedShare;

    //- CPU seconds on all ranks
    double runTime = NAN;

    bool isTwin = false;

    //- What it lacks of its VOF case, if it is a twin
    std::vector<std::string> losses;

    //- Its level along the line
    series bed;

    std::vector<timeResult> times;

    //- Of a 2D reference at the last time: its depth, or this case's less that
    image map;

    //- Along the line
    series surface(const std::size_t i) const
    {
        series level = times[i].depths;
        std::transform(
            level.y.begin(),
            level.y.end(),
            bed.y.begin(),
            level.y.begin(),
            std::plus());
        return level;
    }
};

struct results
{
    //- The reference first
    std::vector<caseResult> cases;

    //- Times before this index hold the initial state, and count in no mean
    std::size_t firstCounted = 0;

    std::vector<std::size_t> drawnTimes;
    std::vector<std::size_t> steppedTimes;

    //- Whether the reference has a front that moves on along the line
    bool hasFront = false;

    bool isOfVof = false;

    //- Twins that did not run to their end
    std::vector<std::string> failures;

    //- For captions
    std::string line;
    std::string region;
    std::vector<std::string> points;
    double level = NAN;

    bool isBedFlat() const
    {
        const std::vector<double>& zb = cases[0].bed.y;
        const auto [lowest, highest] =
            std::minmax_element(zb.begin(), zb.end());
        return *highest - *lowest
            <= 1e-9 * (cases[0].bed.x.back() - cases[0].bed.x.front());
    }

    //- Of figure(time's index), over the times that count and have one
    template<class Figure>
    double meanOverTimes(const Figure& figure) const
    {
        double sum = 0;
        int count = 0;
        for (std::size_t i = firstCounted; i < cases[0].times.size(); ++i)
        {
            if (const double value = figure(i); !std::isnan(value))
            {
                sum += value;
                ++count;
            }
        }
        return count > 0 ? sum / count : NAN;
    }

    double meanError(const caseResult& c, const quantity q) const
    {
        return meanOverTimes([&](const std::size_t i)
                             { return c.times[i].errors[q].L1(); });
    }

    double speedUp(const caseResult& c) const
    {
        return cases[0].runTime / c.runTime;
    }
};

} // namespace swm

#endif
