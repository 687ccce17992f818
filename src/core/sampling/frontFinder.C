// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/sampling/frontFinder.H"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swm
{
namespace
{

//- The values from lower to upper. Samples on a limit are in, whatever their
//  round-off.
std::vector<double> window(
    const series& h, const double lower, const double upper)
{
    constexpr double roundOff = 1e-6;
    const double margin = roundOff * (upper - lower);
    const auto first = std::lower_bound(h.x.begin(), h.x.end(), lower - margin);
    const auto last = std::upper_bound(first, h.x.end(), upper + margin);
    return {
        h.y.begin() + (first - h.x.begin()),
        h.y.begin() + (last - h.x.begin())};
}

double median(std::vector<double> values)
{
    std::sort(values.begin(), values.end());
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

//- The standard deviation of normal noise, from the median absolute deviation
double robustNoise(std::vector<double> values)
{
    const double centre = median(values);
    for (double& value : values)
    {
        value = std::abs(value - centre);
    }
    constexpr double inverseOfNormalQuartile = 1.4826;
    return inverseOfNormalQuartile * median(values);
}

std::vector<double> descendingCrossings(const series& h, const double level)
{
    std::vector<double> crossings;
    for (std::size_t i = 0; i + 1 < h.x.size(); ++i)
    {
        if (h.y[i] >= level && h.y[i + 1] < level)
        {
            const double part = (h.y[i] - level) / (h.y[i] - h.y[i + 1]);
            crossings.push_back(h.x[i] + part * (h.x[i + 1] - h.x[i]));
        }
    }
    return crossings;
}

//- The places of the steepest descents, outermost first
std::vector<double> candidates(const series& h, const frontSettings& settings)
{
    const int n = int(h.x.size());

    std::vector<double> smooth(n);
    for (int i = 0; i < n; ++i)
    {
        const double half = settings.boxWidth / 2;
        const std::vector<double> box = window(h, h.x[i] - half, h.x[i] + half);
        smooth[i] = std::accumulate(box.begin(), box.end(), 0.0) / box.size();
    }

    std::vector<double> descent(n, 0.0);
    double steepest = 0;
    for (int i = 1; i + 1 < n; ++i)
    {
        if (h.x[i] >= settings.searchStart && h.x[i] <= settings.searchEnd)
        {
            descent[i] =
                (smooth[i - 1] - smooth[i + 1]) / (h.x[i + 1] - h.x[i - 1]);
            steepest = std::max(steepest, descent[i]);
        }
    }

    std::vector<double> places;
    for (int i = n - 2; i > 0 && steepest > 0; --i)
    {
        if (descent[i] >= settings.gradientFraction * steepest
            && descent[i] >= std::max(descent[i - 1], descent[i + 1]))
        {
            places.push_back(h.x[i]);
        }
    }
    return places;
}

//- The half-height crossing nearest to centre, if the transition is accepted
std::optional<double> crossingNear(
    const series& h, const double centre, const frontSettings& settings)
{
    const auto behind =
        window(h, centre - settings.windowFar, centre - settings.windowNear);
    const auto ahead =
        window(h, centre + settings.windowNear, centre + settings.windowFar);
    if (behind.empty() || ahead.empty())
    {
        return {};
    }

    const double jump = median(behind) - median(ahead);
    if (jump <= settings.minJump
        || jump <= settings.noiseFactor * robustNoise(ahead))
    {
        return {};
    }

    std::optional<double> nearest;
    double distance = settings.reach;
    for (const double x : descendingCrossings(h, median(ahead) + jump / 2))
    {
        if (std::abs(x - centre) <= distance)
        {
            nearest = x;
            distance = std::abs(x - centre);
        }
    }
    return nearest;
}

} // namespace
} // namespace swm


std::optional<double> swm::paperFront(
    const series& h, const frontSettings& settings)
{
    for (const double candidate : candidates(h, settings))
    {
        if (const auto first = crossingNear(h, candidate, settings))
        {
            return crossingNear(h, *first, settings).value_or(*first);
        }
    }
    return {};
}


std::optional<double> swm::levelFront(const series& h, const double level)
{
    const std::vector<double> crossings = descendingCrossings(h, level);
    if (crossings.empty())
    {
        return {};
    }
    return crossings.back();
}


void swm::runningSlope::add(const double x, const double y)
{
    // Welford's update, which loses nothing to a large offset
    const double dx = x - meanX_;
    count_ += 1;
    meanX_ += dx / count_;
    meanY_ += (y - meanY_) / count_;
    sumXX_ += dx * (x - meanX_);
    sumXY_ += dx * (y - meanY_);
}


std::optional<double> swm::runningSlope::slope() const
{
    if (sumXX_ <= 0)
    {
        return {};
    }
    return sumXY_ / sumXX_;
}
