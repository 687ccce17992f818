// SPDX-License-Identifier: GPL-3.0-or-later
//
// The earth's rotation, by the latitude in degrees or by f in 1/s:
//
//     earth { type Coriolis; latitude 52; }

#include "solver/sources/flowSource.H"

namespace Foam::flowSources
{

class Coriolis : public flowSource
{
public:
    TypeName("Coriolis");

    Coriolis(
        const entries& in, const fvMesh&, const areaMesh&, swm::flowState& flow)
    {
        if (in.found("f"))
        {
            flow.parameters.coriolis +=
                in.number("f", dimless / dimTime, entries::anyValue);
            return;
        }

        const scalar latitude =
            in.number("latitude", dimless, entries::anyValue);
        if (mag(latitude) > 90)
        {
            refuse(
                in.where(),
                "latitude is ",
                latitude,
                ". Give degrees from -90 to 90.");
        }
        constexpr scalar earthRotation = 7.292115e-5;
        flow.parameters.coriolis +=
            2 * earthRotation * std::sin(latitude * M_PI / 180);
    }

    bool allowsLocalSteps() const override { return true; }
};

defineTypeNameAndDebug(Coriolis, 0);
addToRunTimeSelectionTable(flowSource, Coriolis, dictionary);

} // namespace Foam::flowSources
