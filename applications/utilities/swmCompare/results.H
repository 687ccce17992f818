// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a comparison found, for the report and the table to show.

#ifndef swm_results_H
#define swm_results_H

#include "diagnostics/columnMap.H"
#include "diagnostics/frontFinder.H"

#include <array>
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

//- NaN stands for a figure that there is none of
struct timeResult
{
    double time;
    std::array<errorNorms, nQuantities> errors;
    std::array<double, nFrontMethods> frontPosition{NAN, NAN};
    std::array<double, nFrontMethods> frontSpeed{NAN, NAN};

    // Only at the times that are drawn: along the line, and at each point
    series depths;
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

    std::vector<timeResult> times;

    //- Of a 2D reference at the last time: its depth, or this case's less that
    image map;
};

struct results
{
    //- The reference first
    std::vector<caseResult> cases;

    //- Times before this index hold the initial state, and count in no mean
    std::size_t firstCounted = 0;

    std::vector<std::size_t> drawnTimes;

    //- For captions
    std::string line;
    std::string region;
    std::vector<std::string> points;
    double level = NAN;

    double speedUp(const caseResult& c) const
    {
        return cases[0].runTime / c.runTime;
    }
};

} // namespace swm

#endif
