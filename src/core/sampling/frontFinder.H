// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where a front stands on a line of depths, and how fast it moves. A front
// faces along the line: the depth falls across it.

#ifndef swm_frontFinder_H
#define swm_frontFinder_H

#include <limits>
#include <optional>
#include <vector>

namespace swm
{

//- Values at rising, not necessarily even, x
struct series
{
    std::vector<double> x;
    std::vector<double> y;
};


//- The lengths [m] and thresholds of the front finder of Zhou, Huang and
//  Christlieb (section 4), with their values
struct frontSettings
{
    //- Where candidates are looked for
    double searchStart = std::numeric_limits<double>::lowest();
    double searchEnd = std::numeric_limits<double>::max();

    //- Width of the box average that finds them
    double boxWidth = 0.5;

    //- Their least share of the steepest descent
    double gradientFraction = 0.75;

    //- The distances between which the depths behind and ahead are taken
    double windowNear = 1.5;
    double windowFar = 2.5;

    //- A front is higher than both minJump and noiseFactor times the noise
    double minJump = 0.02;
    double noiseFactor = 5;

    //- How far from its candidate a front may stand
    double reach = 4;
};


//- The half-height crossing of the leading front, if there is one
std::optional<double> paperFront(
    const series& h, const frontSettings& settings);

//- The outermost descending crossing of a level, if there is one
std::optional<double> levelFront(const series& h, double level);


//- The least-squares slope of the points so far, without storing them
class runningSlope
{
public:
    void add(double x, double y);

    //- None until there are two different x
    std::optional<double> slope() const;

private:
    double count_ = 0;
    double meanX_ = 0;
    double meanY_ = 0;
    double sumXX_ = 0;
    double sumXY_ = 0;
};

} // namespace swm

#endif
