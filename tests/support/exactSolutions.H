// SPDX-License-Identifier: GPL-3.0-or-later
//
// Closed-form solutions of the shallow-water equations.

#ifndef swm_exactSolutions_H
#define swm_exactSolutions_H

#include <cmath>

namespace swm::test
{

constexpr double gravity = 9.81;

//- Stoker's (1957) dam break; Ritter's if the bed is dry. The dam is at x = 0.
class damBreakSolution
{
public:
    damBreakSolution(const double left, const double right) :
        right_(right), cLeft_(std::sqrt(gravity * left))
    {
        // The rarefaction and the bore must give the same velocity between them
        double lower = right;
        double upper = right > 0 ? left : 0;
        while (upper - lower > 1e-14)
        {
            const double h = (lower + upper) / 2;
            const double behindBore = (h - right)
                * std::sqrt(gravity * (h + right) / (2 * h * right));
            (behindBore < velocityAt(h) ? lower : upper) = h;
        }
        middle_ = lower;
    }

    double boreSpeed() const
    {
        return middle_ * velocityAt(middle_) / (middle_ - right_);
    }

    double depth(const double x, const double t) const
    {
        const double c =
            std::fmin(std::fmax((2 * cLeft_ - x / t) / 3, 0), cLeft_);
        return right_ > 0 && x > boreSpeed() * t
            ? right_
            : std::fmax(c * c / gravity, middle_);
    }

private:
    double velocityAt(const double h) const
    {
        return 2 * (cLeft_ - std::sqrt(gravity * h));
    }

    double right_;
    double cLeft_;
    double middle_;
};

} // namespace swm::test

#endif
