// SPDX-License-Identifier: GPL-3.0-or-later
//
// A shallowCase with non-hydrostatic pressure, on a bed without friction.

#ifndef swm_waveCase_H
#define swm_waveCase_H

#include "cases/shallowCase.H"

#include <complex>

namespace swm::test
{

class waveCase : public shallowCase
{
public:
    waveCase(
        polygonMesh rectangle, const sideTypes& sides, const int nMoments = 2) :
        shallowCase(std::move(rectangle), sides)
    {
        model("MHSWME", nMoments);
        property("pressure", "nonHydrostatic");
        property("nu", "1e-6");
        property("rho", "1000");
        property("bed", "{ type slip; }");
    }

    static constexpr double amplitude = 1e-4;

    //- A wave on water 1 m deep, which would travel at a speed
    void setWave(const vec2& k, const double speed) const
    {
        const auto eta = [&](const vec2& x)
        { return amplitude * std::cos(dot(k, x)); };
        setScalar("0/h", [&](const vec2& x) { return 1 + eta(x); });
        setVector(
            "0/Um",
            [&](const vec2& x) { return (eta(x) * speed / length(k)) * k; });
    }

    //- Runs such a wave for a period, and measures its speed
    double phaseSpeed(const vec2& k, const double expected)
    {
        const double omega = expected * length(k);
        const std::string period =
            foamText(std::round(2e3 * M_PI / omega) / 1e3);
        setWave(k, expected);
        runTo(period);

        const std::vector<double> h = scalars(period + "/h");
        std::complex<double> mode = 0;
        for (int cell = 0; cell < nCells(); ++cell)
        {
            mode += areaOf(mesh, cell) * (h[cell] - 1)
                * std::polar(
                        1.0, dot(k, centre(cell)) - omega * std::stod(period));
        }
        return expected * (1 + std::arg(mode) / (2 * M_PI));
    }
};

} // namespace swm::test

#endif
