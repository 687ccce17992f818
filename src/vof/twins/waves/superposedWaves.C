// SPDX-License-Identifier: GPL-3.0-or-later
//
// openfoam.org's waveProperties: a list of waves on a mean flow, over the whole
// mesh.

#include "cases/entries/readFunction.H"
#include "core/lanes/bisection.H"
#include "vof/twins/waves/seaState.H"

namespace Foam
{
namespace
{

//- How far the sea's own origin lies along a wave, from that of the file
scalar wayAlong(
    const seaState& sea, const point& fileOrigin, const scalar angle)
{
    return (sea.origin - fileOrigin) & sea.heading(angle);
}


void addPeriodic(
    seaState& sea, const entries& in, const scalar way, const scalar angle)
{
    const scalar g = sea.vof.gravity();
    const scalar depth =
        in.number("depth", dimLength, entries::positive, GREAT);
    const auto amplitude = readFunction<scalar>(in, "amplitude");
    const scalar full = amplitude->value(sea.vof.controls.endTime);

    // A Stokes wave is the faster for its height, by his third order
    const auto frequency = [&](const scalar k)
    {
        const scalar t = std::tanh(k * depth);
        const scalar gain = sea.shape == "sine"
            ? 0
            : sqr(k * full) * (9 - 10 * t * t + 9 * pow4(t)) / (16 * pow4(t));
        return std::sqrt(g * k * t) * (1 + gain);
    };

    // In 1/m: far into the capillary waves
    constexpr scalar greatestK = 1e4;
    const scalar k = in.found("length")
        ? 2 * M_PI / in.number("length", dimLength, entries::positive)
        : swm::bisect(
            0,
            greatestK,
            [&,
             omega =
                 2 * M_PI / in.number("period", dimTime, entries::positive)](
                const scalar trial) { return frequency(trial) < omega; });

    // An amplitude that grows becomes a linear ramp with the same delay
    scalar last = 0;
    scalar delay = 0;
    sea.vof.sample(
        {},
        [&](const scalar time)
        {
            delay += full == 0
                ? 0
                : (time - last) * (1 - amplitude->value(time) / full);
            last = time;
        });
    sea.rampTime = max(sea.rampTime, 2 * delay);

    const scalar drift = sea.current & sea.heading(angle);
    sea.sinusoids.push_back(
        {2 * mag(full),
         2 * M_PI / (frequency(k) + k * drift),
         in.number("phase", dimless, entries::anyValue) + k * way
             + (full < 0 ? M_PI : 0),
         angle});
}


//- As a JONSWAP sea of the same significant height and peak period
void addSpectrum(seaState& sea, const entries& wave, const scalar angle)
{
    const word type =
        wave.choice("spectrum", {"JONSWAP", "GodaJONSWAP", "PiersonMoskowitz"});
    const entries in(
        wave.dict().isDict(type)
            ? wave.dict().subDict(type)
            : wave.dict().optionalSubDict(type + "Coeffs"));
    const auto number = [&](const word& key)
    { return in.read<scalar>(key, "1"); };
    const scalar g = sea.vof.gravity();

    sea.gamma = type == "PiersonMoskowitz"
        ? 1
        : in.number("gamma", dimless, entries::positive, 3.3);
    if (type == "GodaJONSWAP")
    {
        // Goda (1988)
        sea.sinusoids = {
            {number("Hs"),
             number("Ts") / (1 - 0.132 * std::pow(sea.gamma + 0.2, -0.559)),
             0,
             angle}};
        return;
    }

    // By the fetch (Hasselmann et al. 1973), or fully grown
    const bool hasFetch = type == "JONSWAP";
    const scalar alpha = hasFetch
        ? 0.076 * std::pow(sqr(number("U10")) / (number("F") * g), 0.22)
        : in.number("alpha", dimless, entries::positive, 8.1e-3);
    const scalar peak = hasFetch
        ? 22 * std::cbrt(g * g / (number("U10") * number("F")))
        : g / number("U19_5")
            * std::pow(
                0.8 * in.number("beta", dimless, entries::positive, 0.74),
                0.25);

    // Yamaguchi's (1984) fit to the spectrum's integral
    const scalar variance = alpha * g * g / pow4(peak)
        * (0.065 * std::pow(sea.gamma, 0.803) + 0.135);
    sea.sinusoids = {{4 * std::sqrt(variance), 2 * M_PI / peak, 0, angle}};
}


//- By which the file scales its waves at a place
scalar scaleAt(const seaState& sea, const entries& in, const point& fileOrigin)
{
    const auto factor = [&](const word& key, const scalar angle)
    {
        return in.found(key) ? readFunction<scalar>(in, key)->value(
                   wayAlong(sea, fileOrigin, angle))
                             : 1;
    };
    return factor("scale", 0) * factor("crossScale", M_PI / 2);
}

} // namespace
} // namespace Foam


Foam::seaState Foam::superposedWaves(
    const vofProblem& vof, const point& place, twinDraft& draft)
{
    const dictionary file = vof.files.read("constant/waveProperties");
    const entries in(file);
    const auto origin = in.read<point>("origin", "(0 0 0)");

    seaState sea(vof, vof.levelOf(origin), place);
    sea.direction = cleanDirection(in.read<vector>("direction", "(1 0 0)"));

    const auto current = readFunction<vector>(in, "UMean");
    sea.current = current->value(vof.controls.endTime);
    if (sea.current != current->value(vof.start.value()))
    {
        draft.lose("waveProperties: how UMean changes in time");
    }

    const PtrList<entry> waves(file.lookup("waves"));
    for (const entry& wave : waves)
    {
        const entries own(wave.dict());
        const word& type = wave.keyword();
        const scalar angle = own.number("angle", dimless, entries::anyValue);
        const scalar way = wayAlong(sea, origin, angle);

        if (contains({"Airy", "Stokes2", "Stokes5"}, type))
        {
            sea.shape = type == "Airy" ? "sine" : "regular";
            addPeriodic(sea, own, way, angle);
            draft.loseUnread("waveProperties: of its " + type + " wave, ", own);
        }
        else if (type == "irregular" && waves.size() == 1)
        {
            sea.shape = "JONSWAP";
            addSpectrum(sea, own, angle);
            draft.lose(
                "waveProperties: the random phases of its irregular waves");
        }
        else if (type == "solitary" && waves.size() == 1 && angle == 0)
        {
            sea.shape = "solitary";
            sea.solitaryHeight =
                own.number("amplitude", dimLength, entries::positive);
            // As OpenFOAM has it, which is a little faster than such a wave
            // runs
            const scalar depth =
                own.number("depth", dimLength, entries::positive, sea.depth);
            if (sea.solitaryHeight >= depth)
            {
                refuse(own.where(), "amplitude is not below depth.");
            }
            const scalar speed = std::sqrt(
                vof.gravity() * depth / (1 - sea.solitaryHeight / depth));
            sea.crestTime =
                (way - own.number("offset", dimLength, entries::anyValue))
                / (speed + (sea.current & sea.direction));
            draft.loseUnread("waveProperties: of its solitary wave, ", own);
        }
        else
        {
            draft.lose("waveProperties: its ", type, " wave");
        }
    }

    const scalar scale = scaleAt(sea, in, origin);
    sea.solitaryHeight *= scale;
    for (seaState::sinusoid& s : sea.sinusoids)
    {
        s.height *= scale;
    }
    sea.shape = scale > 0 ? sea.shape : word::null;

    if (vof.frame().nDimensions() == 2 && in.found("crossScale")
        && readFunction<scalar>(in, "crossScale")->type() != "constant")
    {
        draft.lose(
            "waveProperties: how crossScale varies along the waves' crests");
    }
    in.passOver({"waves", "heightAboveWave"});
    draft.loseUnread("waveProperties: ", in);
    return sea;
}
