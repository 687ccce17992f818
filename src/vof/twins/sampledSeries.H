// SPDX-License-Identifier: GPL-3.0-or-later
//
// A function of time that is known at some times, as a table for the twin.

#ifndef swm_sampledSeries_H
#define swm_sampledSeries_H

#include "vof/twins/twinDraft.H"

namespace Foam
{

template<class Type>
class sampledSeries
{
public:
    //- Later than all before it
    void add(const scalar time, const Type& value)
    {
        times_.push_back(time);
        values_.push_back(value);
        scale_ = max(scale_, mag(value));
    }

    //- The greatest magnitude
    scalar scale() const { return scale_; }

    Type least() const
    {
        return *std::min_element(values_.begin(), values_.end());
    }

    Type greatest() const
    {
        return *std::max_element(values_.begin(), values_.end());
    }

    bool isConstant() const
    {
        return std::all_of(
            values_.begin(),
            values_.end(),
            [this](const Type& value)
            { return mag(value - values_[0]) <= roundOff * scale_; });
    }

    //- Whether lines between the samples follow it, but for a few jumps
    bool isResolved() const
    {
        std::size_t nBends = 0;
        for (std::size_t i = 2; i < times_.size(); ++i)
        {
            nBends +=
                std::size_t(offLine(i - 1, i - 2, i) > sharpBend * scale_);
        }
        return samplesPerBend * nBends < times_.size();
    }

    template<class Map>
    sampledSeries mapped(const Map& map) const
    {
        sampledSeries result;
        for (std::size_t i = 0; i < times_.size(); ++i)
        {
            result.add(times_[i], map(values_[i]));
        }
        return result;
    }

    //- As a Function1, with the rows that it takes to be within 1e-5 of the scale
    std::string function1() const
    {
        if (isConstant())
        {
            return (std::is_same_v<Type, scalar> ? "" : "constant ")
                + swm::foamText(plain(values_[0]));
        }

        // By Douglas and Peucker's method
        std::string rows = row(0);
        std::size_t first = 0;
        for (std::vector<std::size_t> ends{times_.size() - 1}; !ends.empty();)
        {
            std::pair<scalar, std::size_t> farthest{0, first};
            for (std::size_t i = first + 1; i < ends.back(); ++i)
            {
                farthest =
                    std::max(farthest, {offLine(i, first, ends.back()), i});
            }

            if (farthest.first > tableError * scale_)
            {
                ends.push_back(farthest.second);
            }
            else
            {
                first = ends.back();
                ends.pop_back();
                rows += row(first);
            }
        }
        return "table\n        (\n" + rows + "        )";
    }

private:
    //- How far a sample lies from the line between two others
    scalar offLine(
        const std::size_t i, const std::size_t a, const std::size_t b) const
    {
        const scalar share = (times_[i] - times_[a]) / (times_[b] - times_[a]);
        return mag(values_[i] - values_[a] - share * (values_[b] - values_[a]));
    }

    std::string row(const std::size_t i) const
    {
        return "            (" + swm::foamText(times_[i]) + ' '
            + swm::foamText(plain(values_[i])) + ")\n";
    }

    // Choices: three shares of the scale, and how rare jumps have to be
    static constexpr scalar roundOff = 1e-9;
    static constexpr scalar tableError = 1e-5;
    static constexpr scalar sharpBend = 0.02;
    static constexpr std::size_t samplesPerBend = 10;

    std::vector<scalar> times_;
    std::vector<Type> values_;
    scalar scale_ = 0;
};

} // namespace Foam

#endif
