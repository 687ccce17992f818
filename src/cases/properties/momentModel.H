// SPDX-License-Identifier: GPL-3.0-or-later
//
// The equations for the moments, chosen by name in constant/swmProperties:
//
//     model MHSWME;
//
// A model says which terms couple the moments, and which wall closure it has
// unless the case names one.

#ifndef swm_momentModel_H
#define swm_momentModel_H

#include "cases/entries/entries.H"
#include "core/model/flowParameters.H"
#include "runTimeSelectionTables.H"

namespace Foam
{

class momentModel
{
public:
    TypeName("momentModel");

    declareRunTimeSelectionTable(autoPtr, momentModel, name, (), ());

    static wordList names();

    //- For one of those names
    static autoPtr<momentModel> New(const word& name);

    virtual ~momentModel() = default;

    virtual bool hasMoments() const = 0;

    virtual swm::shearModel shear() const = 0;

    virtual swm::wallClosure closure() const = 0;
};

} // namespace Foam

#endif
