// SPDX-License-Identifier: GPL-3.0-or-later
//
// Velocity against height above the bed, to <time>/profile<k>.dat; k counts the
// locations from 0.
//
//     profiles
//     {
//         type            verticalProfile;
//         libs            ("libswmFunctionObjects.so");
//         writeControl    writeTime;
//         locations       ((55 0 0));
//         alphaMin        1;      // optional: VOF cells with less are left out
//     }

#include "functionObjects/columnFunction.H"

namespace Foam::functionObjects
{

class verticalProfile : public columnFunction
{
public:
    TypeName("verticalProfile");

    verticalProfile(
        const word& name, const Time& runTime, const dictionary& dict) :
        columnFunction(name, runTime, dict)
    {
        columns();
    }

    bool write() override
    {
        waterColumns& water = columns();
        water.updateWithProfiles();

        label k = 0;
        for (const columnSet::member& m : places_->members())
        {
            tableFile table = snapshot(
                "profile" + Foam::name(k) + ".dat",
                {text("The column over ", m.bedCentre),
                 "height[m] U_x[m/s] U_y[m/s] U_z[m/s]"});
            for (const profilePoint& p :
                 places_->profile(water, k++, alphaMin_))
            {
                (table << p.height << p.U).endRow();
            }
            table.flush();
        }
        return true;
    }

private:
    void configure(const entries& in, const waterColumns& water) override
    {
        alphaMin_ = in.number("alphaMin", dimless, entries::fraction, 1);
        places_ = columnSet::atPoints(
            water, in.read<List<point>>("locations", "((55 0 0))"), in.where());
    }

    scalar alphaMin_ = 1;
    std::optional<columnSet> places_;
};

defineTypeNameAndDebug(verticalProfile, 0);
addToRunTimeSelectionTable(functionObject, verticalProfile, dictionary);

} // namespace Foam::functionObjects
