// SPDX-License-Identifier: GPL-3.0-or-later
//
// Patches that make or absorb waves: waveVelocity of both lines, and
// openfoam.com's moving waveMaker. Each becomes a paddle.

#include "vof/twins/patches/patchTranslator.H"
#include "vof/twins/waves/seaState.H"

namespace Foam
{
namespace
{

scalar radians(const scalar degrees)
{
    return degrees * M_PI / 180;
}


//- How much higher than asked the wave of openfoam.com's model Boussinesq is, for
//  a height of e depths.
//
//  Its velocity, u = c eta/h (1 - eta/4h) and a term in the surface's curvature,
//  pushes in more than the wave's own volume: by the share below, integrated over
//  the depth and the time. Active absorption takes half of that back. A hump
//  that is too high by a small share settles as a solitary wave that is too high
//  by 4/3 of it, as the Korteweg-de Vries equation has it.
scalar BoussinesqGain(const scalar e, const bool isActive)
{
    const scalar excess = e / 2 - 2 * e * e / 15
        + 2 * e / 15 * (0.5 + 12 * e / 7 + 4 * e * e / 7);
    return 1 + (isActive ? 0.5 : 1) * excess * 4 / 3;
}


bool absorbs(const entries& in)
{
    return compat::getOrDefault(in.dict(), "activeAbsorption", Switch(true));
}


class wavePatch : public patchTranslator
{
public:
    using patchTranslator::patchTranslator;

    patchRole role() const override { return patchRole::driven; }

    sideConditions onSide(const bedSide&, twinDraft& draft) const final
    {
        seaState sea = seaOf(draft);

        // Waves that run out through the patch only have to be let out
        const scalar angle =
            sea.sinusoids.size() == 1 ? sea.sinusoids[0].angle : 0;

        // A choice: a patch of two equal legs may turn by 74 degrees
        constexpr scalar leastStraightness = 0.8;
        const bool isStraight = mag(sum(patch().areas))
            > leastStraightness * sum(mag(patch().areas));
        if (isStraight && (sea.heading(angle) & patch().inwards()) < 0)
        {
            sea.shape.clear();
        }
        return sideConditions::ofDepth(
            sea.summary(), "waves", sea.lines(draft, patch().title()));
    }

protected:
    virtual seaState seaOf(twinDraft& draft) const = 0;

    //- Still water of some depth at the patch, for waves that run straight in
    seaState stillWater(const scalar depth) const
    {
        seaState sea(vof(), min(patch().lower) + depth, patch().middle());
        sea.direction = patch().inwards();
        return sea;
    }

    //- openfoam.com counts phases from the mesh's origin. A patch that is all
    //  one paddle makes straight waves, from the part of each that crosses it.
    void addWave(
        seaState& sea, const entries& in, seaState::sinusoid wave) const
    {
        wave.phase += sea.wavenumber(wave.period)
            * (sea.origin & sea.heading(wave.angle));
        if (in.number("nPaddle", dimless, entries::positive, 1) == 1
            || vof().frame().nDimensions() == 1)
        {
            wave.height *= (1 + std::cos(wave.angle)) / 2;
            wave.angle = 0;
        }
        sea.sinusoids.push_back(wave);
    }
};


class waveVelocity : public wavePatch
{
public:
    using wavePatch::wavePatch;

    //- olaFlow and waves2Foam have conditions of this name, with files of their own
    bool claims() const override
    {
        const dictionary file = vof().files.read("constant/waveProperties");
        const auto names = [&](const word& key) {
            return compat::getOrDefault<word>(patch().U, key, "waveProperties");
        };
        return names("waveDict") == "waveProperties"
            && names("waveDictName") == "waveProperties"
            && (file.isDict(patch().poly.name())
                || (file.found("waves") && !file.isDict("waves")));
    }

private:
    seaState seaOf(twinDraft& draft) const override
    {
        const dictionary file = vof().files.read("constant/waveProperties");
        if (file.found("waves") && !file.isDict("waves"))
        {
            return superposedWaves(vof(), patch().middle(), draft);
        }

        const entries in =
            entries(file).sub(patch().poly.name(), "waveModel StokesI; ...");
        const scalar measured =
            in.number("initialDepth", dimLength, entries::anyValue, 0)
            + patch().mean(patch().cellAlpha)
                * (max(patch().upper) - min(patch().lower));
        seaState sea = stillWater(in.number(
            "waterDepthRef",
            dimLength,
            entries::positive,
            in.number("waterDepth", dimLength, entries::positive, measured)));

        const auto model = in.read<word>("waveModel", "StokesI");
        if (model != "shallowWaterAbsorption")
        {
            addModel(sea, in, model, draft);
            if (!absorbs(in))
            {
                draft.lose(
                    patch().title(),
                    "its reflections: the twin's paddle absorbs");
            }
        }

        // The last four are the solution for a stream function, which the twin
        // finds
        in.passOver(
            {"alpha",
             "U",
             "nPaddle",
             "activeAbsorption",
             "uMean",
             "waveLength",
             "Bjs",
             "Ejs"});
        draft.loseUnread(patch().title() + "in waveProperties, ", in);
        return sea;
    }

    void addModel(
        seaState& sea,
        const entries& in,
        const word& model,
        twinDraft& draft) const
    {
        const auto number = [&](const word& key)
        { return in.read<scalar>(key, "1"); };

        if (contains({"Boussinesq", "Grimshaw", "McCowan"}, model))
        {
            // The crest starts 3.5 h/sqrt(H/h) before the patch
            const scalar H =
                in.number("waveHeight", dimLength, entries::positive);
            sea.shape = "solitary";
            sea.solitaryHeight = H;
            sea.crestTime = 3.5 * sea.depth
                / std::sqrt(H / sea.depth * vof().gravity() * (sea.depth + H));
            if (model == "Boussinesq")
            {
                sea.solitaryHeight *=
                    BoussinesqGain(H / sea.depth, absorbs(in));
                draft.infer(
                    patch().title(),
                    "model Boussinesq pushes in more water than a wave of ",
                    H,
                    " m holds");
            }
            if (model == "McCowan")
            {
                draft.lose(
                    patch().title(),
                    "the shape of its wave: model McCowan pushes in far less "
                    "water "
                    "than a solitary wave of that height holds");
            }
            if (number("waveAngle") != 0)
            {
                draft.lose(patch().title(), "the angle of its solitary wave");
            }
        }
        else if (contains(
                     {"StokesI",
                      "StokesII",
                      "StokesV",
                      "cnoidal",
                      "streamFunction"},
                     model))
        {
            sea.shape = model == "StokesI" ? "sine" : "regular";
            sea.rampTime = number("rampTime");
            addWave(
                sea,
                in,
                {number("waveHeight"),
                 in.number("wavePeriod", dimTime, entries::positive),
                 model == "cnoidal"
                     ? 0
                     : in.number(
                         "wavePhase", dimless, entries::anyValue, 1.5 * M_PI),
                 radians(number("waveAngle"))});
        }
        else if (model == "irregularMultiDirectional")
        {
            sea.shape = "sine";
            sea.rampTime = number("rampTime");
            addComponents(sea, in);
        }
        else
        {
            draft.lose(patch().title(), "the waves of its model ", model);
        }
    }

    void addComponents(seaState& sea, const entries& in) const
    {
        const auto table = [&](const word& key)
        {
            std::vector<scalar> values;
            for (const scalarList& row :
                 in.read<List<scalarList>>(key, "((1 2) (3 4))"))
            {
                values.insert(values.end(), row.begin(), row.end());
            }
            return values;
        };
        const std::array columns{
            table("waveHeights"),
            table("wavePeriods"),
            table("wavePhases"),
            table("waveDirs")};

        for (const std::vector<scalar>& column : columns)
        {
            if (column.empty() || column.size() != columns[0].size())
            {
                refuse(
                    in.where(),
                    "give each wave a height, a period, a phase and a "
                    "direction.");
            }
        }
        for (std::size_t i = 0; i < columns[0].size(); ++i)
        {
            addWave(
                sea,
                in,
                {columns[0][i],
                 columns[1][i],
                 columns[2][i],
                 radians(columns[3][i])});
        }
    }
};

addNamedToRunTimeSelectionTable(
    patchTranslator, waveVelocity, patch, waveVelocity);


//- Its stroke is worked out for a height, and the twin makes that height
class waveMaker : public wavePatch
{
public:
    using wavePatch::wavePatch;

private:
    seaState seaOf(twinDraft& draft) const override
    {
        draft.lose(
            patch().title(),
            "its stroke and its reflections: the twin's paddle stands still, "
            "and absorbs");

        const entries in(patch().displacement);
        seaState sea = boardsWaves(in);
        in.passOver({"type", "value", "n", "x0", "nPaddle"});
        draft.loseUnread(patch().title(), in);
        return sea;
    }

    seaState boardsWaves(const entries& in) const
    {
        seaState sea =
            stillWater(in.number("initialDepth", dimLength, entries::positive));
        const scalar H = in.number("waveHeight", dimLength, entries::positive);
        const scalar start =
            in.number("startTime", dimTime, entries::anyValue, 0);

        if (in.read<word>("motionType", "piston") == "solitary")
        {
            // In the middle of the stroke, by Goring's (1978) duration
            const scalar h = sea.depth;
            sea.shape = "solitary";
            sea.solitaryHeight = H;
            sea.crestTime = start
                + (3.8 + H / h)
                    / std::sqrt(0.75 * H / pow3(h) * vof().gravity() * (h + H));
            return sea;
        }

        // The board is at sin(-omega t), so its speed is at cos(pi - omega t)
        const scalar period =
            in.number("wavePeriod", dimTime, entries::positive);
        sea.shape = "sine";
        sea.rampTime = in.number("rampTime", dimTime, entries::nonNegative);
        addWave(
            sea,
            in,
            {H,
             period,
             M_PI + 2 * M_PI * start / period,
             radians(in.number("waveAngle", dimless, entries::anyValue, 0))});
        return sea;
    }
};

addNamedToRunTimeSelectionTable(patchTranslator, waveMaker, patch, waveMaker);

} // namespace
} // namespace Foam
