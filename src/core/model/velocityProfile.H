// SPDX-License-Identifier: GPL-3.0-or-later
//
// A velocity profile as people give it, and its exact Legendre coefficients.

#ifndef swm_velocityProfile_H
#define swm_velocityProfile_H

#include "core/model/legendre.H"

#include <utility>
#include <vector>

namespace swm
{

//- One velocity component as a piecewise polynomial of height
class velocityProfile
{
public:
    enum class coordinate
    {
        zeta, // height over depth
        z     // height above the bed [m]
    };

    //- c_0 + c_1 x + c_2 x^2 + ...
    static velocityProfile polynomial(
        coordinate x, const std::vector<double>& coefficients);

    //- Linear between rows (x, u) of rising x, and constant beyond them
    static velocityProfile table(
        coordinate x, const std::vector<std::pair<double, double>>& rows);

    //- The value at zeta, in water of depth h
    double value(double zeta, double h) const;

    //- The mean and the moments 1 to n, in water of depth h
    basisValues project(int n, double h) const;

private:
    //- A polynomial of x - origin, which holds up to x = end
    struct piece
    {
        double end;
        double origin;
        std::vector<double> coefficients;

        double operator()(double x) const;
    };

    velocityProfile(coordinate x, std::vector<piece> pieces);

    //- x at the surface
    double top(const double h) const
    {
        return coordinate_ == coordinate::z ? h : 1;
    }

    coordinate coordinate_;
    std::vector<piece> pieces_;
    std::vector<quadraturePoint> rule_;
};

} // namespace swm

#endif
