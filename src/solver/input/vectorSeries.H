// SPDX-License-Identifier: GPL-3.0-or-later
//
// A vector that may change with time: any of OpenFOAM's Function1.

#ifndef swm_vectorSeries_H
#define swm_vectorSeries_H

#include "cases/entries/readFunction.H"

namespace Foam
{

class vectorSeries
{
public:
    //- Zero without the entry
    vectorSeries(const entries& in, const word& key)
    {
        if (in.found(key))
        {
            function_ = readFunction<vector>(
                in,
                key,
                "Write, for example: " + key
                    + " table ((0 (0 0 0)) (1 (0.5 0 0)));");
            rows_ = compat::rowTimes(*function_);
        }
    }

    vector operator()(const scalar time) const
    {
        return function_ ? function_->value(time) : vector::zero;
    }

    //- From row to row of a table, so that no jolt is stepped over
    vector mean(const scalar start, const scalar end) const
    {
        vector sum = Zero;
        auto row = std::upper_bound(rows_.begin(), rows_.end(), start);
        for (scalar from = start; from < end;)
        {
            const scalar to = row == rows_.end() ? end : min(*row++, end);
            sum += (to - from) * (*this)((from + to) / 2);
            from = to;
        }
        return sum / (end - start);
    }

private:
    std::shared_ptr<Function1<vector>> function_;
    std::vector<scalar> rows_;
};

} // namespace Foam

#endif
