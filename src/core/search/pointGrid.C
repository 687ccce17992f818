// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/search/pointGrid.H"

#include <algorithm>
#include <numeric>

swm::pointGrid::pointGrid(std::vector<vec2> points) :
    points_(std::move(points)), sorted_(points_.size())
{
    for (const vec2& p : points_)
    {
        bounds_.add(p);
    }

    // About one point to a bin, whether they fill an area or a line
    const vec2 size = bounds_.upper - bounds_.lower;
    const auto n = double(points_.size());
    binWidth_ = std::max(std::sqrt(size.x * size.y / n), (size.x + size.y) / n);
    binWidth_ = binWidth_ > 0 ? binWidth_ : 1;
    nColumns_ = int(size.x / binWidth_) + 1;
    nRows_ = int(size.y / binWidth_) + 1;

    const auto binOf = [this](const vec2& p)
    { return bin(p).second * nColumns_ + bin(p).first; };

    starts_.assign(nColumns_ * nRows_ + 1, 0);
    for (const vec2& p : points_)
    {
        ++starts_[binOf(p)];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (int i = int(points_.size()) - 1; i >= 0; --i)
    {
        sorted_[--starts_[binOf(points_[i])]] = i;
    }
}


std::pair<int, int> swm::pointGrid::bin(const vec2& p) const
{
    const vec2 x = (1 / binWidth_) * (p - bounds_.lower);
    return {
        int(std::clamp(x.x, 0.0, nColumns_ - 1.0)),
        int(std::clamp(x.y, 0.0, nRows_ - 1.0))};
}


int swm::pointGrid::nearest(const vec2& place) const
{
    int best = 0;
    double distance = length(points_[0] - place);

    for (double reach = binWidth_;; reach *= 2)
    {
        forEachIn(
            {place - vec2{reach, reach}, place + vec2{reach, reach}},
            [&](const int i)
            {
                if (length(points_[i] - place) < distance)
                {
                    best = i;
                    distance = length(points_[i] - place);
                }
            });

        if (distance <= reach)
        {
            return best;
        }
    }
}
