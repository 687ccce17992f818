// SPDX-License-Identifier: GPL-3.0-or-later
//
// Carries values from the columns of one mesh to those of another, and measures
// their differences there.

#ifndef swm_columnMap_H
#define swm_columnMap_H

#include "core/sampling/columnSampling.H"

namespace swm
{

//- Means over the area, and the greatest
class errorNorms
{
public:
    void add(const double error, const double area)
    {
        area_ += area;
        sum_ += area * error;
        sumSqr_ += area * error * error;
        greatest_ = max(greatest_, error);
    }

    // Each is NaN if nothing was added
    double L1() const { return sum_ / measure(); }
    double L2() const { return std::sqrt(sumSqr_ / measure()); }
    double Linf() const { return area_ > 0 ? greatest_ : NAN; }

private:
    double measure() const { return area_ > 0 ? area_ : NAN; }

    double area_ = 0;
    double sum_ = 0;
    double sumSqr_ = 0;
    double greatest_ = 0;
};


//- A target column takes the mean, by area, of the source columns whose centres
//  are nearest to it. With none, it takes the nearest source column over it.
class columnMap
{
public:
    struct share
    {
        int source;
        double weight;
    };

    //- In one dimension only x counts
    columnMap(
        const std::vector<footprint>& sources,
        const std::vector<double>& sourceAreas,
        const std::vector<footprint>& targets,
        int nDimensions);

    //- Whether the two meshes have the same columns, in any order
    bool isOneToOne() const { return isOneToOne_; }

    //- Empty where the sources do not cover the target
    const std::vector<share>& sharesOf(const int target) const
    {
        return shares_[target];
    }

    //- The value in a target column, given that of each source
    template<class Value>
    auto operator()(const int target, const Value& valueOf) const
    {
        auto sum = 0.0 * valueOf(shares_[target].at(0).source);
        for (const share& s : shares_[target])
        {
            sum += s.weight * valueOf(s.source);
        }
        return sum;
    }

private:
    std::vector<std::vector<share>> shares_;
    bool isOneToOne_;
};

} // namespace swm

#endif
