// SPDX-License-Identifier: GPL-3.0-or-later
//
// A patch whose velocity is given, at each time. With alpha, that says how much
// water passes:
//
//   - Where alpha is given too, or the patch is under water, the discharge is
//     known, and the twin gets it.
//   - Elsewhere the wet height follows the water inside, and the twin gets the
//     velocity.

#ifndef swm_givenVelocity_H
#define swm_givenVelocity_H

#include "vof/twins/patches/patchTranslator.H"
#include "vof/twins/sampledSeries.H"

namespace Foam
{

class givenVelocity : public patchTranslator
{
public:
    struct history
    {
        //- At the time of the case's clock, for the water's share of each face
        std::function<vectorField(const scalarField& alpha)> velocity;

        bool isSteady;

        //- The rows of its table, if it has one
        std::vector<scalar> times{};

        //- Whether it brings a given amount of water, whatever alpha is
        bool countsWater = false;
    };

    givenVelocity(const vofPatch& patch, const history& given);

    patchRole role() const override;

    void remark(twinDraft& draft) const override;

    sideConditions onSide(const bedSide& side, twinDraft& draft) const override;

    //- As a source and a sink, in the columns where the patch is
    void offSide(twinDraft& draft) const override;

private:
    //- The depth, and the moments from the mean on, over each edge at the start
    struct inletProfiles
    {
        std::vector<double> depths;
        std::vector<std::vector<swm::vec3>> moments;

        //- Sets Um and the moments to them
        void fix(sideConditions& conditions) const;
    };

    void addSample(scalar time, const vectorField& U, const scalarField& alpha);

    inletProfiles profilesOn(const bedSide& side) const;

    sideConditions asVelocity(const bedSide& side, twinDraft& draft) const;

    sideConditions asInflow(const bedSide& side, twinDraft& draft) const;

    bool knowsDischarge_ = false;
    bool countsWater_;
    bool hasTable_;

    //- At the start
    vectorField U_;
    scalarField alpha_;

    //- Of water, into the mesh
    sampledSeries<scalar> discharge_;

    //- Of the water, in plan
    sampledSeries<vector> meanVelocity_;

    //- The water that passes each face, summed over the samples
    scalarField passed_;

    //- The greatest speeds across the patch, and in any direction
    scalar across_ = 0;
    scalar speed_ = 0;
};

} // namespace Foam

#endif
