// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/patches/vofPatch.H"

#include "fixedValueFvPatchFields.H"
#include "wallPolyPatch.H"

Foam::word Foam::typeOf(const dictionary& condition)
{
    return compat::getOrDefault<word>(condition, "type", word::null);
}


Foam::vofPatch::vofPatch(const vofProblem& problem, const polyPatch& patch) :
    vof(problem),
    poly(patch),
    U(vof.velocityFile.entriesOf(patch)),
    alpha(vof.alphaFile.entriesOf(patch)),
    p(vof.pressureFile ? vof.pressureFile->entriesOf(patch) : dictionary()),
    areas(patch.size()),
    centres(patch.size()),
    lower(patch.size(), GREAT),
    upper(patch.size(), -GREAT),
    cellAlpha(patch.size())
{
    const auto nameAfter = [&](dictionary& condition, const word& field)
    { condition.name() = vof.start.name() / field / patch.name(); };
    nameAfter(U, "U");
    nameAfter(alpha, vof.alpha.name());
    nameAfter(p, "p_rgh");

    if (const dictionary moves =
            vof.files.read(vof.start.name() / "pointDisplacement");
        moves.isDict("boundaryField"))
    {
        displacement = entriesFor(patch, moves);
        nameAfter(displacement, "pointDisplacement");
    }

    const pointField& points = vof.mesh.points();
    forAll(patch, i)
    {
        areas[i] = areaVector(vof.mesh, patch.start() + i);
        centres[i] = patch[i].centre(points);
        cellAlpha[i] = std::clamp(vof.alpha[patch.faceCells()[i]], 0.0, 1.0);
        for (const label pointi : patch[i])
        {
            lower[i] = min(lower[i], vof.levelOf(points[pointi]));
            upper[i] = max(upper[i], vof.levelOf(points[pointi]));
        }
    }
}


bool Foam::vofPatch::isWall() const
{
    return isA<wallPolyPatch>(poly);
}


Foam::point Foam::vofPatch::middle() const
{
    return sum(mag(areas) * centres) / sum(mag(areas));
}


Foam::vector Foam::vofPatch::inwards() const
{
    const vector n = vof.frame().toSpace(vof.frame().toPlane(-sum(areas)));
    constexpr scalar roundOff = 1e-9;
    return mag(n) > roundOff * sum(mag(areas)) ? cleanDirection(n)
                                               : vector::zero;
}


template<class Type>
std::function<Foam::Field<Type>()> Foam::vofPatch::evaluator(
    const CellField<Type>& field, const dictionary& condition) const
{
    std::shared_ptr<fvPatchField<Type>> values;
    const std::string complaint = catchFatalError(
        [&]
        {
            values.reset(fvPatchField<Type>::New(
                             vof.mesh.boundary()[poly.index()],
                             field,
                             deepCopy(condition))
                             .ptr());
            if (dynamic_cast<const fixedValueFvPatchField<Type>*>(values.get()))
            {
                values->evaluate();
            }
            else
            {
                values.reset();
            }
        });
    if (!values || !complaint.empty())
    {
        return nullptr;
    }

    return [values]
    {
        values->evaluate();
        return Field<Type>(*values);
    };
}

template std::function<Foam::scalarField()> Foam::vofPatch::evaluator(
    const volScalarField&, const dictionary&) const;
template std::function<Foam::vectorField()> Foam::vofPatch::evaluator(
    const volVectorField&, const dictionary&) const;
