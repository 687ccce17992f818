// SPDX-License-Identifier: GPL-3.0-or-later
//
// The liquid of a VOF case, from the files of either line.

#ifndef swm_vofLiquid_H
#define swm_vofLiquid_H

#include "cases/stored/storedCase.H"

namespace Foam
{

class vofLiquid
{
public:
    //- The first of the case's phases
    explicit vofLiquid(const storedCase& vof);

    //- The same for a case that is running
    explicit vofLiquid(const Time& runTime);

    word alphaName() const { return "alpha." + phases_[0]; }

    //- What vofColumns needs, given the value of a -bed option, if any
    dictionary columnEntries(const std::string& bed) const;

    //- Refuses a liquid that is not Newtonian
    scalar nu() const;

    //- Refuses a first phase that is the lighter
    scalar rho() const;

    scalar gasDensity() const { return densityOf(phases_[1]); }

    //- laminar, RAS or LES
    word turbulence() const;

private:
    //- Gives a dictionary of the case, which is empty if its file is absent
    using reader = std::function<dictionary(const std::string& file)>;

    explicit vofLiquid(reader read);

    dictionary propertiesOf(const word& phase) const;

    scalar densityOf(const word& phase) const;

    //- The file that chooses the model of the liquid's stress
    dictionary momentumTransport() const;

    reader read_;
    dictionary mixture_;
    wordList phases_;
};

} // namespace Foam

#endif
