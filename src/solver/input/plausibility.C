// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/input/plausibility.H"

#include <utility>

void Foam::questionViscosity(const swmProperties& properties)
{
    // Fresh to very salt water. Its nu is from 3e-7 to 2e-6 m2/s, and the
    // margins leave room for an eddy viscosity, but not for one in Pa s.
    constexpr scalar leastDensity = 950;
    constexpr scalar greatestDensity = 1100;
    constexpr scalar least = 1e-8;
    constexpr scalar greatest = 5e-4;

    const scalar nu = properties.nu;
    if (properties.rho > leastDensity && properties.rho < greatestDensity
        && nu > 0 && (nu < least || nu > greatest))
    {
        warn(
            "constant/swmProperties",
            "nu is ",
            nu,
            ", with the density of water. It is the kinematic viscosity, which "
            "for water is 1e-06 m2/s.");
    }
}


void Foam::questionManning(
    const std::string& where, const scalar least, const scalar greatest)
{
    // Chow's (1959) table runs from 0.008 to 0.2. A part of the mesh may have
    // far more, to stand for buildings.
    constexpr scalar smoothest = 0.004;
    constexpr scalar roughest = 0.8;
    if (least > roughest || (greatest > 0 && greatest < smoothest))
    {
        warn(
            where,
            "n is ",
            least > roughest ? least : greatest,
            ", but Manning's n is from 0.01 for glass to 0.2 for a thicket. Of "
            "Strickler's k, give 1/k.");
    }
}


void Foam::questionChezy(const std::string& where, const scalar greatest)
{
    // That of the thicket, in water a centimetre deep, is 2
    constexpr scalar roughest = 1;
    if (greatest < roughest)
    {
        warn(
            where,
            "C is ",
            greatest,
            ", but that of a river is from 20 to 80 m^(1/2)/s. Is it Manning's "
            "n?");
    }
}


void Foam::questionRain(const timeSeries& rate, const Time& runTime)
{
    // The envelope of the world's greatest falls (Paulhus 1965), which some
    // have passed by a quarter since
    const auto record = [](const scalar duration)
    { return 0.422 * std::pow(duration / 3600, 0.475); };
    constexpr scalar margin = 1.5;

    // The whole run, and ever shorter stretches about its peak, down to the
    // shortest record
    constexpr scalar minute = 60;
    const scalar start = runTime.value();
    const scalar end = runTime.endTime().value();
    const scalar peak = end > start ? rate.peakTime(start, end) : start;
    scalar span = end - start;
    while (span > 0)
    {
        const scalar from =
            std::max(std::min(peak - span / 2, end - span), start);
        const scalar fall = span * rate.mean(from, from + span);
        if (fall > margin * record(max(span, minute)))
        {
            warn(
                rate.where(),
                "rate brings ",
                fall,
                " m of rain in ",
                span,
                " s, and the world's record is about ",
                record(max(span, minute)),
                " m. Without a unit it is in m/s: 50 mm/h is 1.4e-05.");
            return;
        }
        span = span > minute ? span / 8 : 0;
    }
}


void Foam::levelQuestion::ask(
    const std::string& where,
    const scalar level,
    const patchStates& states,
    const bool mayBeLow)
{
    if (std::exchange(isAsked_, true))
    {
        return;
    }

    scalar bed = GREAT;
    scalar surface = -GREAT;
    for (label e = 0; e < states.size(); ++e)
    {
        const scalar h = states.depthInside(e);
        bed = min(bed, states.bedInside(e));
        surface =
            h > swm::dryDepth ? max(surface, states.bedInside(e) + h) : surface;
    }
    reduce(bed, minOp<scalar>());
    surface = max(returnReduce(surface, maxOp<scalar>()), bed);

    // Choices. No tide or flood stands so high [m] over dry land, or over a
    // film, and few dam breaks start with so many times the depth below them.
    constexpr scalar highestFlood = 30;
    constexpr scalar filmShare = 0.02;
    constexpr scalar mostDepths = 2;
    const scalar depth = surface - bed;
    const scalar rise = level - surface;
    const bool isHigh = rise > highestFlood
        || (rise > mostDepths * depth && depth > filmShare * rise);
    const bool isLow =
        !mayBeLow && bed - level > (depth > 0 ? depth : highestFlood);
    if (bed < GREAT && (isHigh || isLow))
    {
        warn(
            where,
            "the level starts at ",
            level,
            ", but there the bed is at ",
            bed,
            depth > 0 ? text(" and the water at ", surface) : "",
            ". It is in metres, and over the same datum as zb.");
    }
}
