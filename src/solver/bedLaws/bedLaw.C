// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/bedLaws/bedLaw.H"

namespace Foam
{
defineTypeNameAndDebug(bedLaw, 0);
defineRunTimeSelectionTable(bedLaw, dictionary);
} // namespace Foam


Foam::autoPtr<Foam::bedLaw> Foam::bedLaw::New(
    const swmProperties& properties, const fvMesh& mesh)
{
    return New(properties.input().sub("bed", "type noSlip;"), properties, mesh);
}


Foam::autoPtr<Foam::bedLaw> Foam::bedLaw::New(
    const entries& bed, const swmProperties& properties, const fvMesh& mesh)
{
    autoPtr<bedLaw> law = bed.select("type", *dictionaryConstructorTablePtr_)(
        bed, properties, mesh);
    bed.warnOfUnread();
    return law;
}
