// SPDX-License-Identifier: GPL-3.0-or-later
//
// openfoam.org's zones that damp the flow or force waves. Each becomes a
// sponge.

#include "cases/entries/readFunction.H"
#include "vof/twins/sources/sourceTranslator.H"
#include "vof/twins/waves/seaState.H"

namespace Foam
{
namespace
{

class forcingZone : public sourceTranslator
{
public:
    forcingZone(const vofProblem& vof, const entries& in) :
        vof_(vof), in_(in), scale_(vof.columns.size(), 0)
    {
        const auto list = [&](const word& key)
        {
            return in.found(key)
                ? List<vector>(1, in.read<vector>(key, "(0 0 0)"))
                : in.read<List<vector>>(key + 's', "((0 0 0))");
        };
        const List<vector> origins = list("origin");
        const List<vector> directions = list("direction");
        const auto scale = readFunction<scalar>(in, "scale");

        for (label i = 0; i < min(origins.size(), directions.size()); ++i)
        {
            // The zone's length is its volume over its area, both by the scale
            const vector way = cleanDirection(directions[i]);
            forAll(scale_, column)
            {
                const scalar x =
                    (vof.columns.bedCentre(column) - origins[i]) & way;
                constexpr scalar differenceStep = 1e-3;
                const scalar dx =
                    differenceStep * vof.columns.footprints()[column].radius;
                scale_[column] = max(scale_[column], scale->value(x));
                volume_ += vof.columns.area(column) * scale->value(x);
                area_ += vof.columns.area(column)
                    * (scale->value(x + dx) - scale->value(x - dx)) / (2 * dx);
            }
        }
        if (max(scale_) <= 0)
        {
            refuse(in.where(), "its scale is zero all over the bed.");
        }
    }

protected:
    //- By area and scale
    template<class Value>
    auto meanOverZone(const Value& valueOf) const
    {
        auto total = 0 * valueOf(0);
        scalar weight = 0;
        forAll(scale_, column)
        {
            total +=
                scale_[column] * vof_.columns.area(column) * valueOf(column);
            weight += scale_[column] * vof_.columns.area(column);
        }
        return total / weight;
    }

    void addSponge(
        twinDraft& draft,
        const word& name,
        const scalar lambda,
        const seaState& sea,
        const bool keepsWater = false) const
    {
        draft.addSource(
            name,
            entryLine("type", "sponge")
                + entryLine(
                    "rate", draft.addField(name + "Rate", lambda * scale_))
                + (keepsWater ? entryLine("keepsWater", "yes") : "")
                + sea.lines(draft, name + ": "));
        draft.infer(
            name,
            ": a sponge that ",
            sea.shape.empty() ? "" : "makes ",
            sea.summary());
    }

    point strongestPlace() const
    {
        return vof_.columns.bedCentre(findMax(scale_));
    }

    scalar length() const { return volume_ / area_; }

    const vofProblem& vof() const { return vof_; }

    const entries& in() const { return in_; }

private:
    const vofProblem& vof_;
    entries in_;

    //- From 0 to 1, for each column
    scalarField scale_;

    scalar volume_ = 0;
    scalar area_ = 0;
};


class waveForcing : public forcingZone
{
public:
    using forcingZone::forcingZone;

    void addTo(twinDraft& draft, const word& name) const override
    {
        const point middle =
            meanOverZone([this](const label column)
                         { return vof().columns.bedCentre(column); });
        const seaState sea = superposedWaves(vof(), middle, draft);

        // The second is a stronger pull in the cells at a patch
        in().passOver({"liquidPhase", "lambdaBoundaryCoeff"});
        scalar speed =
            sea.sinusoids.empty() ? std::sqrt(vof().gravity() * sea.depth) : 0;
        for (const seaState::sinusoid& s : sea.sinusoids)
        {
            speed =
                max(speed, 2 * M_PI / (s.period * sea.wavenumber(s.period)));
        }
        addSponge(
            draft,
            name,
            in().found("lambdaCoeff")
                ? in().read<scalar>("lambdaCoeff", "2") * speed / length()
                : in().number(
                    "lambda", dimless / dimTime, entries::nonNegative),
            sea);
    }
};

addNamedToRunTimeSelectionTable(
    sourceTranslator, waveForcing, dictionary, waveForcing);


//- These add to the equation of U alone, so they neither make nor take water
class damping : public forcingZone
{
public:
    using forcingZone::forcingZone;

protected:
    scalar lambda() const
    {
        return in().number("lambda", dimless / dimTime, entries::nonNegative);
    }

    //- Up to the top of the mesh: a sponge that keeps its water acts
    //  wherever the bed is below that
    seaState stillWater(const vector& current) const
    {
        seaState sea(
            vof(),
            max(vof().mesh.points() & vof().frame().up()),
            strongestPlace());
        sea.current = current;
        return sea;
    }
};


class isotropicDamping : public damping
{
public:
    using damping::damping;

    void addTo(twinDraft& draft, const word& name) const override
    {
        addSponge(
            draft,
            name,
            lambda(),
            stillWater(in().read<vector>("value", "(0 0 0)")),
            true);
    }
};

addNamedToRunTimeSelectionTable(
    sourceTranslator, isotropicDamping, dictionary, isotropicDamping);


//- It damps the vertical velocity, which a shallow flow has only through its waves.
//  The horizontal one is damped so that Airy's wave loses its energy as fast.
class verticalDamping : public damping
{
public:
    using damping::damping;

    void addTo(twinDraft& draft, const word& name) const override
    {
        std::optional<seaState> sea;
        if (vof().files.read("constant/waveProperties").found("waves"))
        {
            sea.emplace(superposedWaves(vof(), strongestPlace(), draft));
        }
        if (!sea || sea->sinusoids.empty())
        {
            refuse(
                in().where(),
                "it damps only the vertical motion, and the case names no "
                "waves.");
        }

        // Of the kinetic energies, the vertical over the horizontal
        const scalar x =
            2 * sea->wavenumber(sea->sinusoids[0].period) * sea->depth;
        const scalar share = (std::sinh(x) - x) / (std::sinh(x) + x);
        addSponge(
            draft, name, share * lambda(), stillWater(sea->current), true);
        draft.lose(
            name,
            ": that it leaves a current alone. The twin's draws it towards "
            "UMean");
    }
};

addNamedToRunTimeSelectionTable(
    sourceTranslator, verticalDamping, dictionary, verticalDamping);

} // namespace
} // namespace Foam
