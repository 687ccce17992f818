// SPDX-License-Identifier: GPL-3.0-or-later
//
// A vertical profile of velocity, from a dictionary. Either
//
//     type         polynomial;
//     coordinate   zeta;       // height over depth; or z, height above the bed
//     coefficients ((0 0 0) (0.5 0 0) (-0.25 0 0));   // of 1, zeta, zeta^2
//
// or, linear between the rows and constant beyond them,
//
//     type         table;
//     coordinate   z;
//     values       ((0 (0 0 0)) (0.1 (0.8 0 0)) (1 (1 0 0)));

#ifndef swm_vectorProfile_H
#define swm_vectorProfile_H

#include "core/model/velocityProfile.H"
#include "cases/entries/entries.H"

namespace Foam
{

class vectorProfile
{
public:
    using coefficients = std::array<vector, swm::maxMoments + 1>;

    //- Reads the sub-dictionary "profile"
    explicit vectorProfile(const entries& parent);

    vector value(scalar zeta, scalar h) const;

    //- The mean and the moments 1 to n, in water of depth h
    const coefficients& project(label n, scalar h) const;

private:
    std::vector<swm::velocityProfile> components_;
    bool dependsOnDepth_;

    //- The last projection, which often serves again
    mutable coefficients last_;
    mutable label lastN_ = -1;
    mutable scalar lastDepth_ = 0;
};

} // namespace Foam

#endif
